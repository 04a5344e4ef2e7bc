// Scenarios are parsed in the page and at once, where Yosys is out of reach. So plain Verilog is evaluated here, as VHDL is.
import { range } from '@shared/base/math/combinations'
import { MAX_COLUMNS } from '../../linear/columns-text'
import type { ImportOptions, WrittenMatrix } from '../common/written-matrix'
import { and, anySet, type Bit, bitsOf, BITWISE, input, not, parity, resized, valueOf, xor } from './bit'
import { calculate } from './c-values'
import type { Expression } from './expression'
import { type Assignment, type Design, parseVerilog, parseVhdl, type Signal } from './hdl-syntax'
import { type InputPort, matrixOfPorts } from './ports'
import { codeOf, Cursor, refuseSource, tokenize } from './tokens'

type Hdl = 'verilog' | 'vhdl'

/** The bit at the right end comes first. */
interface Vector extends Signal {
  bits: Bit[]
  left: number
  right: number
}

const WIDEST = 2 * MAX_COLUMNS
/** Assignments may come in any order, so all are repeated until nothing more becomes known. */
const MOST_PASSES = 40

export function readHdl(source: string, language: Hdl, { module, parameters }: ImportOptions): WrittenMatrix {
  const code = codeOf(source, language).replace(/`(?:timescale|default_nettype).*/g, '')
  const cursor = new Cursor(tokenize(code, language), language)
  if (parameters !== undefined || (module !== undefined && module !== cursor.peek(1)))
    cursor.refuse('Neither module nor parameters can be chosen here.')
  return new Circuit((language === 'vhdl' ? parseVhdl : parseVerilog)(cursor), language).matrix()
}

class Circuit {
  private readonly vectors = new Map<string, Vector>()
  private readonly inputs: InputPort[] = []

  constructor(
    private readonly design: Design,
    private readonly language: Hdl,
  ) {
    for (const signal of design.signals) this.declare(signal)
  }

  matrix(): WrittenMatrix {
    const vectors = [...this.vectors.values()]
    for (let pass = 0, before = -1; pass < MOST_PASSES; pass++) {
      const drivers = new Map<string, number | undefined>()
      for (const assignment of this.design.assignments) this.assign(assignment, drivers)
      const known = vectors.flatMap(({ bits }) => bits).filter((bit) => bit !== undefined).length
      if (known === before) break
      before = known
    }
    const outputs = vectors
      .filter(({ role }) => role === 'output')
      .map((vector) => ({ ...vector, bits: byIndex(vector, vector.bits) }))
    return matrixOfPorts(this.inputs, outputs).written
  }

  private refuse({ line }: { line: number }, cause: string): never {
    return refuseSource(this.language, line, cause)
  }

  private declare(signal: Signal): void {
    const { name, role, bounds, value } = signal
    const fixed = role === 'constant' && value ? value : undefined
    const [left, right] = bounds?.map((bound) => this.number(bound)) ?? [
      fixed ? this.value(fixed).length - 1 : 0,
      0,
    ]
    const width = Math.abs(left - right) + 1
    const first = this.inputs.reduce((sum, port) => sum + port.width, 0)
    if (width + (role === 'input' ? first : 0) > WIDEST) this.refuse(signal, `${name} has too many bits.`)
    const earlier = this.vectors.get(name)
    // Verilog may declare a port again, as a wire or a register.
    if (earlier && role === 'inner' && this.language === 'verilog' && earlier.bits.length === width) return
    if (earlier) this.refuse(signal, `${name} is declared twice.`)
    const vector = { ...signal, left, right, bits: Array<Bit>(width).fill(undefined) }
    if (fixed) vector.bits = this.fitted(fixed, width)
    if (role === 'input') {
      vector.bits = byIndex(vector, range(width, first).map(input))
      this.inputs.push({ name, width })
    }
    this.vectors.set(name, vector)
  }

  private assign({ target, value, block }: Assignment, drivers: Map<string, number | undefined>): void {
    const [vector, places] = this.places(target)
    if (vector.role === 'input' || vector.role === 'constant')
      this.refuse(target, `${vector.name} cannot be set.`)
    this.fitted(value, places.length).forEach((bit, at) => {
      const key = `${vector.name} ${places[at]}`
      if (drivers.has(key) && (block === undefined || drivers.get(key) !== block))
        this.refuse(target, `A bit of ${vector.name} is set a second time.`)
      drivers.set(key, block)
      vector.bits[places[at]] = bit
    })
  }

  private places(e: Expression): [Vector, number[]] {
    const named = e.kind === 'select' ? e.of : e
    if (named.kind !== 'name') return this.refuse(e, 'Expected a signal.')
    const vector =
      this.vectors.get(named.text) ?? this.refuse(e, `"${named.text}" is no signal of this file.`)
    if (e.kind !== 'select') return [vector, range(vector.bits.length)]
    const direction = vector.left < vector.right ? -1 : 1
    const [high, low] = [e.left, e.right ?? e.left].map(
      (index) => (this.number(index) - vector.right) * direction,
    )
    if (low < 0 || high < low || high >= vector.bits.length)
      this.refuse(e, `${vector.name} has no such bits.`)
    return [vector, range(high - low + 1, low)]
  }

  private number(e: Expression): number {
    const value = valueOf(this.value(e))
    return value !== undefined && value < 2 ** 31
      ? Number(value)
      : this.refuse(e, 'Expected a constant of 0 or more.')
  }

  private fitted(e: Expression, width: number): Bit[] {
    if (this.language === 'verilog') return resized(this.value(e, width), width)
    const bits = this.value(e)
    return bits.length === width
      ? bits
      : this.refuse(e, `This has ${bits.length} bits, where ${width} are needed.`)
  }

  /** Verilog widens operands to their context before it inverts them (IEEE 1800, 11.6). */
  private value(e: Expression, context = 0): Bit[] {
    const bits = this.evaluate(e, context)
    if (bits.length === 0 || bits.length > WIDEST) this.refuse(e, `This has ${bits.length} bits.`)
    return bits.length < context ? resized(bits, context) : bits
  }

  private evaluate(e: Expression, context: number): Bit[] {
    switch (e.kind) {
      case 'literal':
        return (
          readLiteral(e.text) ?? this.refuse(e, `${e.text.slice(0, 40)} is not a number that fits its size.`)
        )
      case 'name':
      case 'select': {
        const [{ bits }, places] = this.places(e)
        return places.map((place) => bits[place])
      }
      case 'join':
        return e.parts.toReversed().flatMap((part) => this.value(part))
      case 'resize':
        return this.fitted(e.operand, Math.min(this.number(e.width), WIDEST + 1))
      case 'unary': {
        if (e.operator === '~') return this.value(e.operand, context).map(not)
        const bits = this.value(e.operand)
        if (e.operator === '&') return [bits.reduce(and, 1n)]
        const reduced = e.operator.includes('^') ? parity(bits) : anySet(bits)
        return [/[~!]/.test(e.operator) ? not(reduced) : reduced]
      }
      case 'binary':
        return this.combine(e, context)
      default:
        return this.refuse(e, 'This choice cannot be evaluated here.')
    }
  }

  private combine(e: Expression & { kind: 'binary' }, context: number): Bit[] {
    const { operator } = e
    // A decoder compares its syndrome, which has no bearing on the code.
    if (['==', '!=', '&&', '||'].includes(operator)) return [undefined]
    let left = this.value(e.left, context)
    const right = this.value(e.right, this.language === 'verilog' ? left.length : 0)
    if (right.length > left.length && this.language === 'verilog') left = this.value(e.left, right.length)
    if (right.length !== left.length) this.refuse(e, 'The operands differ in length.')
    const bitwise = operator.includes('~') ? (a: Bit, b: Bit) => not(xor(a, b)) : BITWISE.get(operator)
    if (bitwise) return left.map((bit, at) => bitwise(bit, right[at]))
    const result = calculate(operator, valueOf(left), valueOf(right))
    if (typeof result === 'bigint' && result >= 0n) return bitsOf(result, left.length)
    return this.refuse(e, `"${operator}" cannot be evaluated here.`)
  }
}

/** A port's bit 0 is its lowest index, at whichever end that is. */
const byIndex = ({ left, right }: Vector, bits: Bit[]): Bit[] => (left < right ? bits.toReversed() : bits)

/** `7'h1b`, `x"1b"`, `"0101"`, `'1'` or `27`. */
function readLiteral(written: string): Bit[] | undefined {
  const text = written.toLowerCase().replace(/[_ ]/g, '')
  const vhdl = /^([bx]?)["'](\w+)["']$/.exec(text)
  const [, size, base, digits] = vhdl
    ? ['', vhdl[2].length * (vhdl[1] === 'x' ? 4 : 1), vhdl[1] === 'x' ? 'h' : 'b', vhdl[2]]
    : (/^(?:(\d*)'([bdh]))?(\w+)$/.exec(text) ?? [])
  const number = `${base === 'h' ? '0x' : base === 'b' ? '0b' : ''}${digits}`
  const width = Number(size || 32)
  if (!/^(?:0x[\da-f]+|0b[01]+|\d+)$/.test(number) || width > WIDEST) return undefined
  return BigInt(number) >> BigInt(width) ? undefined : bitsOf(BigInt(number), width)
}
