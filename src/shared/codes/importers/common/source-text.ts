import { refuseLine } from './written-matrix'

export interface Statement {
  text: string
  line: number
}

/** Those of C, Verilog, VHDL, Python and MATLAB. `#define` and `#(` may hold masks. */
const COMMENT = /\/\*[^]*?(?:\*\/|$(?![^]))|(?:\/\/|--|%|#(?!\s*define\b|\s*\()).*/g

/** A syndrome bit is computed from the word, and is no part of it. */
export const SYNDROME = /^s$|^syn(?!c)/i

export const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

/** Every line keeps its number. */
export function withoutComments(text: string): string {
  return text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(COMMENT, blank)
}

/** Cut at semicolons and at line ends, but for those next to an operator. */
export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = []
  let open = false
  text.split('\n').forEach((whole, index) =>
    whole.split(';').forEach((part, place) => {
      const text = part.trim()
      if (place > 0) open = false
      if (!text) return
      const last = statements.at(-1)
      const continues =
        /^(?:[~^&+⊕)]|xn?or\b)/i.test(text) || /(?:[=~^&+⊕(]|\bxn?or)$/i.test(last?.text.slice(-5) ?? '')
      if (open && continues) last!.text += ` ${text}`
      else statements.push({ text, line: index + 1 })
      open = true
    }),
  )
  return statements
}

export function refuseUnclearInversion(line: number): never {
  return refuseLine(
    line,
    'This may invert check bits, in a way that cannot be read. Say which with inverted, such as inverted=33+35 or inverted=none.',
  )
}
