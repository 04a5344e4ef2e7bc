import { InputError } from '../errors/input-error'
import { type Bits, createBits, getBit, getField, setBit } from '../math/bits'
import { range } from '../math/combinations'

/**
 * Reads `length` bits written as a number, so bit 0 is on the right. Without `0x` or `0b`, exactly `length`
 * zeros and ones are binary, and other digits are hexadecimal. `name` starts a sentence: "The data".
 */
export function parseBits(text: string, length: number, name: string): Bits {
  const value = BigInt(withPrefix(text.replace(/[\s_]/g, '').toLowerCase(), length, name))
  const digits = [...value.toString(2)].reverse()
  if (digits.length > length)
    throw new InputError(`${name} must fit in ${length} bits, but this value needs ${digits.length}.`)
  const bits = createBits(length)
  digits.forEach((digit, bit) => setBit(bits, bit, Number(digit)))
  return bits
}

function withPrefix(text: string, length: number, name: string): string {
  if (/^(0x[\da-f]+|0b[01]+)$/.test(text)) return text
  // A slip in a binary number must not be read as hexadecimal that happens to start with 0b.
  if (!/^(?!0b)[\da-f]+$/.test(text))
    throw new InputError(
      `${name} must be hexadecimal, such as 0x2f, or binary, such as 0b101111, not "${text}".`,
    )
  if (!/^[01]+$/.test(text)) return `0x${text}`
  if (text.length === length || /^0*1?$/.test(text)) return `0b${text}`
  if (text.length === Math.ceil(length / 4)) return `0x${text}`
  throw new InputError(`${name} could be binary or hexadecimal. Write 0b${text} or 0x${text}.`)
}

export function formatHex(bits: Bits, length: number): string {
  const digits = range(Math.ceil(length / 4)).map((digit) => getField(bits, 4 * digit, 4).toString(16))
  return `0x${digits.reverse().join('')}`
}

export function formatBinary(bits: Bits, length: number): string {
  const digits = range(length).map((bit) => getBit(bits, bit))
  return `0b${digits.reverse().join('')}`
}
