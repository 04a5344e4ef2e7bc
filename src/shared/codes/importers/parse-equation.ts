import { refuseUnclearInversion, type Statement } from './common/source-text'
import { refuseLine } from './common/written-matrix'

/** `d[3]`, `d(3)`, `d3` and `d_3` are the same bit. */
export interface NamedBit {
  name: string
  index?: number
}

export interface Equation {
  target: NamedBit
  terms: NamedBit[]
  inverted: boolean
  line: number
}

const ASSIGNMENT = /\b([a-z]\w*(?:\s*(?:\[[^[\]]*\]|\(\s*\d+\s*\)))?)\s*([<:^]?)=(?!=)(.*)$/i
const XOR = /[\^+⊕]|\bxn?or\b/i
const BIT = /^(?:([a-z]\w*) ?[[(] ?(\d+) ?[\])]|([a-z]\w*?)_?(\d+)|([a-z]\w*))$/i
const TOKEN = /(?!(?:not|xn?or)\b)[a-z]\w*(?: ?(?:\[ ?\d+ ?\]|\( ?\d+ ?\)))?|1'[bh][01]\b|'[01]'|\w+|\S/gi

export function hasEquations(statements: Statement[]): boolean {
  return statements.some(({ text }) =>
    /=.*[\w\])]\s*(?:~?\^~?|[+⊕]|\bxn?or\b)[\s~(]*[a-z]/i.test(text.slice(0, 200)),
  )
}

/** Nothing for a statement that is no equation, such as a declaration. */
export function parseEquation({ text, line }: Statement, inversionIsTold: boolean): Equation[] {
  const [, left, operator, right] = ASSIGNMENT.exec(text.replace(/\s+/g, ' ')) ?? []
  if (left === undefined) {
    if (XOR.test(text)) refuseLine(line, 'Expected an equation, such as c[0] = d[0] ^ d[3].')
    return []
  }
  const target = parseBit(left)
  const isVector = target?.index === undefined
  if (
    isVector &&
    (operator === '^' || /\^ ?(\d+'h|0x)/i.test(right) || (!XOR.test(right) && right.includes('~')))
  )
    return inversionIsTold ? [] : refuseUnclearInversion(line)
  if (isVector && !XOR.test(right)) return []
  if (!target || operator === '^') refuseLine(line, `Expected one bit and "=" in place of "${left}".`)
  return [{ target, line, ...parseSum(right, line) }]
}

/** Brackets do not matter in a sum of bits, and each negation inverts all of it. */
function parseSum(sum: string, line: number): Pick<Equation, 'terms' | 'inverted'> {
  const terms: NamedBit[] = []
  let inverted = false
  let wantsTerm = true
  for (const [token] of sum.replace(/,\s*$/, '').matchAll(TOKEN)) {
    if (/^(?:[~!¬]|not|xnor|1|1'[bh]1|'1')$/i.test(token)) inverted = !inverted
    if (/^(?:[~!¬()]|not)$/i.test(token)) continue
    const isOperator = XOR.test(token)
    const bit = isOperator ? undefined : parseBit(token)
    const isTerm = bit !== undefined || /^(?:1'[bh]|')?[01]'?$/i.test(token)
    if (!(wantsTerm ? isTerm : isOperator))
      refuseLine(
        line,
        `Found "${token.slice(0, 40)}" where ${wantsTerm ? 'one bit, such as d[3],' : '^'} was expected.`,
      )
    if (bit) terms.push(bit)
    wantsTerm = !wantsTerm
  }
  if (wantsTerm) refuseLine(line, 'The equation is cut short.')
  return { terms, inverted }
}

function parseBit(text: string): NamedBit | undefined {
  const [name, index] =
    BIT.exec(text)
      ?.slice(1)
      .filter((part) => part !== undefined) ?? []
  return name === undefined ? undefined : { name, index: index === undefined ? undefined : Number(index) }
}
