import { refuseLine } from './written-matrix'

/** `39'h0026_06BD25`, `7'b101`, `0x2606BD25ULL` or `0b101`, with whatever is stuck to it. */
export const LITERAL = /(?<![\w'])(?:\d* ?'s?[hb] ?\w+|0[xb]\w[\w']*)/gi

export interface Literal {
  bits: bigint
  /** Only Verilog states one. */
  width?: number
  line: number
}

export function readLiteral(text: string, line: number): Literal {
  const [, size, base, written] = /^(?:(\d*) ?'s?|0)([hxb]) ?(.*)$/i.exec(text.trim().toLowerCase())!
  const digits = written.replace(/[_']|[ul]{1,3}$/g, '')
  if (!(base === 'b' ? /^[01]+$/ : /^[\da-f]+$/).test(digits))
    refuseLine(line, `"${text.slice(0, 40)}" is not a ${base === 'b' ? 'binary' : 'hexadecimal'} number.`)
  const bits = BigInt(`0${base === 'b' ? 'b' : 'x'}${digits}`)
  const width = size ? Number(size) : undefined
  if (width !== undefined && bits.toString(2).length > width)
    refuseLine(line, `"${text.slice(0, 40)}" does not fit in its ${width} bits.`)
  return { bits, width, line }
}

/** Those that can be a row: not `1'b0`, `1'b1` and the like. */
export function wideLiterals(text: string, line: number): Literal[] {
  const literals = (text.match(LITERAL) ?? []).map((literal) => readLiteral(literal, line))
  return literals.filter(({ width }) => width !== 1)
}
