import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type ParityCheck, withIdentity } from '../../linear/parity-check'
import { toSystematic } from '../../linear/systematic'

export const BYTE_BITS = 4
export const LEAST_CHECK_BITS = 5
export const MOST_CHECK_BITS = 14

/** The length of the unshortened code with r check bits. */
export function fullLength(r: number): number {
  return 2 ** (r - 1) - 2 ** Math.ceil(r / 2)
}

export function fewestCheckBits(k: number): number {
  let r = LEAST_CHECK_BITS
  while (fullLength(r) - r < k) r++
  return r
}

/** The check bits of Kaneda's own code, which are even. */
function evenCheckBits(k: number): number {
  return 2 * Math.ceil(fewestCheckBits(k) / 2)
}

/** The blocks hᵢⱼ of Kaneda's eq. 1, with g all ones. A column's most significant bit is its top row. */
export function kanedaBytes(r: number): number[][] {
  const half = r / 2
  const g = 2 ** half - 1
  const f = range(g + 1).filter((vector) => popCount(vector) % 2 !== half % 2)
  return f.flatMap((fi, i) =>
    f.slice(i + 1).map((fj) => {
      const sum = g ^ fi ^ fj
      return [(sum << half) | fi, (sum << half) | fj, (fi << half) | sum, (fj << half) | sum]
    }),
  )
}

/**
 * For odd r, two copies of the code with a row less. The second has ones in the new row, and its first row
 * inverted to keep the weights odd. Three bits of a byte then sum to a syndrome of their own copy, where it
 * is no column; two or four sum to what they did before, which is even and not zero.
 */
export function allBytes(r: number): number[][] {
  if (r % 2 === 0) return kanedaBytes(r)
  const bytes = kanedaBytes(r - 1)
  const shift = 2 ** (r - 1) + 1
  return [...bytes, ...bytes.map((byte) => byte.map((column) => column ^ shift))]
}

/**
 * H = [P | I]. Shortening keeps the bytes that are lightest in that form, and cuts the last byte short if n is
 * not a multiple of four.
 */
export function s4edMatrix(k: number, r = evenCheckBits(k)): ParityCheck {
  const all = allBytes(r)
  const tail = findCheckBytes(all, r, (k + r) % BYTE_BITS || BYTE_BITS)
  if (!tail) throw new RangeError(`No bytes can hold the ${r} check bits of the S4ED code.`)
  const bytes = all.filter(([first]) => !tail.includes(first))
  const systematic = toSystematic([...bytes.flat(), ...tail], r)
  if ('dependentRow' in systematic) throw new RangeError(`The S4ED matrix of ${r} rows is singular.`)

  const { columns } = systematic
  const weightOf = (byte: number[]): number => byte.reduce((sum, column) => sum + popCount(column), 0)
  const lightest = bytes
    .map((_, i) => columns.slice(BYTE_BITS * i, BYTE_BITS * (i + 1)))
    .sort((a, b) => weightOf(a) - weightOf(b))
  const sharingWithChecks = columns.slice(-tail.length, -r)
  return withIdentity([...lightest.flat().slice(0, k - sharingWithChecks.length), ...sharingWithChecks], r)
}

/** The columns of the bytes that end the word, the last r independent. The last byte is cut to `width`. */
function findCheckBytes(
  bytes: number[][],
  r: number,
  width: number,
  tail: number[] = [],
): number[] | undefined {
  if (tail.length >= r) return tail
  for (const byte of bytes) {
    const longer = [...byte.slice(0, width), ...tail]
    if (tail.includes(byte[0]) || !areIndependent(longer.slice(-r))) continue
    const found = findCheckBytes(bytes, r, BYTE_BITS, longer)
    if (found) return found
  }
  return undefined
}

function areIndependent(columns: readonly number[]): boolean {
  const basis: number[] = []
  for (const column of columns) basis.push(basis.reduce((rest, base) => Math.min(rest, rest ^ base), column))
  return !basis.includes(0)
}
