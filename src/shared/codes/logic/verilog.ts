// Pieces of Verilog-2001 text. Lists of bits are given least significant first, and nothing is indented or
// wrapped here: `moduleText` does both.
import { consecutiveRuns } from '@shared/base/math/combinations'

/** A sized hexadecimal number. A negative number stands for its 32 bits. */
export function literal(width: number, value: number | bigint): string {
  const unsigned = typeof value === 'number' ? value >>> 0 : value
  if (width === 1) return `1'b${unsigned}`
  return `${width}'h${unsigned.toString(16).padStart(unsigned ? Math.ceil(width / 4) : 1, '0')}`
}

/** A vector of the given parts. */
export function concat(parts: readonly string[]): string {
  return parts.length === 1 ? parts[0] : `{${[...parts].reverse().join(', ')}}`
}

/** A vector of some bits of a signal, with runs written as ranges. */
export function select(signal: string, positions: readonly number[]): string {
  const runs = consecutiveRuns(positions)
  return concat(runs.map(([low, high]) => `${signal}[${high > low ? `${high}:${low}` : low}]`))
}

/** The XOR of some bits of a signal. As a reduction, it is synthesised as a balanced tree. */
export function parityOf(signal: string, positions: readonly number[], inverted = false): string {
  return reduce('^', signal, positions, inverted)
}

/** The OR of some bits of a signal. */
export function anyOf(signal: string, positions: readonly number[]): string {
  return reduce('|', signal, positions, false)
}

function reduce(operator: string, signal: string, positions: readonly number[], inverted: boolean): string {
  if (positions.length === 0) return literal(1, Number(inverted))
  return `${inverted ? '~' : ''}${positions.length > 1 ? operator : ''}${select(signal, positions)}`
}

/** Declares a vector, which can be indexed even if it has one bit, and gives it its value. */
export function wire(name: string, width: number, value: string): string {
  return `wire [${width - 1}:0] ${name} = ${value};`
}

/**
 * Declares a vector, and gives each bit its own expression, with a remark if there is one. They share one block,
 * because an event-driven simulator takes time quadratic in the width over an `assign` for each bit.
 */
export function wires(name: string, bits: readonly string[], remarks: readonly string[] = []): string {
  // A block that reads no signal would never run.
  if (bits.every((value) => /^1'b[01]$/.test(value))) return wire(name, bits.length, concat(bits))
  const assignments = bits.map(
    (value, bit) => `${name}[${bit}] = ${value};${remarks[bit] ? `  ${comment(remarks[bit])}` : ''}`,
  )
  return `reg [${bits.length - 1}:0] ${name};\n${always(...assignments)}`
}

/** A combinational block. It must assign each of its variables on every path, or it makes a latch. */
function always(...statements: string[]): string {
  return ['always @* begin', ...statements.map(indent), 'end'].join('\n')
}

/** A function of `width` bits. `inputs` gives the width of each argument, in order. */
export function defineFunction(
  name: string,
  width: number,
  inputs: Record<string, number>,
  statements: readonly string[],
  variables: readonly string[] = [],
): string {
  const list = Object.entries(inputs).map(([input, bits]) => `input [${bits - 1}:0] ${input}`)
  const body = [...variables, 'begin', ...statements.map(indent), 'end']
  return [`function [${width - 1}:0] ${name}(${list.join(', ')});`, ...body.map(indent), 'endfunction'].join(
    '\n',
  )
}

/** A function that gives each bit its own expression. */
export function bitFunction(name: string, inputs: Record<string, number>, bits: readonly string[]): string {
  return defineFunction(
    name,
    bits.length,
    inputs,
    bits.map((value, bit) => `${name}[${bit}] = ${value};`),
  )
}

function indent(text: string): string {
  return text.replace(/^/gm, '  ')
}

/** Any text as a comment: nothing in it can end the comment's line. */
export function comment(text: string): string {
  return `// ${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')}`
}

/** Statements that belong together, under a comment. */
export function section(purpose: string, ...statements: string[]): string {
  return [comment(purpose), ...statements].join('\n')
}
