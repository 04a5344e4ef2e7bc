// The integers of C, with its promotions. `int` has 32 bits and `long` 64.
import { and, anySet, type Bit, bitsOf, BITWISE, not, resized, valueOf, xor } from './bit'
import type { Cursor } from './tokens'

export interface IntegerType {
  width: number
  signed: boolean
}

export interface Integer {
  bits: Bit[]
  signed: boolean
}

export const INT: IntegerType = { width: 32, signed: true }

const QUALIFIER = /^(?:static|const|constexpr|inline|__inline(?:__)?|register|volatile|extern)$/
const TYPE =
  /^(?:unsigned|signed|char|short|int|long|bool|_Bool|size_t|(?:u?int|(?:__)?[us])(?:8|16|32|64)(?:_t)?)$/
const WIDTHS = { bool: 1, _Bool: 1, char: 8, short: 16, long: 64, size_t: 64 }

/** Undefined if no integer type is named here. */
export function readType(cursor: Cursor): IntegerType | undefined {
  const words: string[] = []
  while (QUALIFIER.test(cursor.peek()) || TYPE.test(cursor.peek())) words.push(cursor.next())
  const named = words.filter((word) => TYPE.test(word))
  if (named.length === 0) return undefined
  const usual = Object.entries(WIDTHS).find(([word]) => named.includes(word))?.[1] ?? INT.width
  const width = Number(/\d+/.exec(named.join())?.[0] ?? usual)
  return { width, signed: !named.some((word) => /^_*u|bool|size_t/i.test(word)) }
}

export const typeOf = ({ bits, signed }: Integer): IntegerType => ({ width: bits.length, signed })
export const constant = (value: bigint, type = INT): Integer => ({
  bits: bitsOf(value, type.width),
  signed: type.signed,
})
export const truth = (bit: Bit): Integer => ({ bits: resized([bit], INT.width), signed: true })
export const promoted = (value: Integer): Integer =>
  value.bits.length < INT.width ? converted(value, INT) : value

export function converted(value: Integer, { width, signed }: IntegerType): Integer {
  return { bits: width === 1 ? [anySet(value.bits)] : resized(value.bits, width, value.signed), signed }
}

export function numberOf({ bits, signed }: Integer): bigint | undefined {
  const value = valueOf(bits)
  return value !== undefined && signed ? BigInt.asIntN(bits.length, value) : value
}

export function readInteger(text: string): Integer | undefined {
  const [, digits, suffix] =
    /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)([ul]{0,3})$/.exec(text.toLowerCase()) ?? []
  if (digits === undefined) return undefined
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'))
  const signs = suffix.includes('u') ? [false] : digits[0] === '0' ? [true, false] : [true]
  const type = (suffix.includes('l') ? [64] : [32, 64])
    .flatMap((width) => signs.map((signed) => ({ width, signed })))
    .find(({ width, signed }) => value >> BigInt(width - Number(signed)) === 0n)
  return type && constant(value, type)
}

/** The usual arithmetic conversions. */
export function balanced(left: Integer, right: Integer): [Integer, Integer] {
  const both = [promoted(left), promoted(right)]
  const width = Math.max(...both.map(({ bits }) => bits.length))
  const type = { width, signed: both.every(({ bits, signed }) => signed || bits.length < width) }
  return [converted(both[0], type), converted(both[1], type)]
}

const ARITHMETIC: Record<string, (a: bigint, b: bigint) => bigint | boolean | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b ? a / b : undefined),
  '%': (a, b) => (b ? a % b : undefined),
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
}

export function calculate(operator: string, a?: bigint, b?: bigint): bigint | boolean | undefined {
  return a === undefined || b === undefined ? undefined : ARITHMETIC[operator]?.(a, b)
}

/** What C leaves undefined, or what cannot be followed, gives bits that are not known. */
export function operate(operator: string, left: Integer, right: Integer): Integer {
  if (operator === '<<' || operator === '>>') return shifted(promoted(left), operator, numberOf(right))
  const [a, b] = balanced(left, right)
  const each = (combine: (x: Bit, y: Bit) => Bit): Integer => ({
    ...a,
    bits: a.bits.map((bit, at) => combine(bit, b.bits[at])),
  })
  if (BITWISE.has(operator)) return each(BITWISE.get(operator)!)
  if (operator === '!=') return truth(anySet(each(xor).bits))
  if (operator === '==') return truth(not(anySet(each(xor).bits)))
  const result = calculate(operator, numberOf(a), numberOf(b))
  if (typeof result === 'boolean') return truth(BigInt(result))
  if (result !== undefined) return constant(result, typeOf(a))
  if (/[<>]/.test(operator)) return truth(undefined)
  if (operator === '%' && numberOf(b) === 2n && (!a.signed || a.bits.at(-1) === 0n))
    return { ...a, bits: resized([a.bits[0]], a.bits.length) }
  if (operator !== '+' && operator !== '-') return each(() => undefined)
  let carry: Bit = operator === '-' ? 1n : 0n
  return each((x, written) => {
    const y = operator === '-' ? not(written) : written
    const total = xor(xor(x, y), carry)
    carry = xor(and(x, y), and(xor(x, y), carry))
    return total
  })
}

function shifted({ bits, signed }: Integer, operator: string, amount: bigint | undefined): Integer {
  const { length } = bits
  if (amount === undefined || amount < 0n || amount >= length)
    return { bits: bits.map(() => undefined), signed }
  const by = Number(amount)
  if (operator === '>>') return { bits: resized(bits.slice(by), length, signed), signed }
  return { bits: [...bitsOf(0n, by), ...bits.slice(0, length - by)], signed }
}
