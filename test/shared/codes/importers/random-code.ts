import { expect } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { encodeText } from '@shared/codes/catalogue/one-word'

/** A SEC-DED code whose last check bit makes the parity of the word even, before any inversion. */
export interface RandomCode {
  k: number
  r: number
  /** For each check bit, the data bits of which it is the parity. */
  masks: bigint[]
  /** XORed into the check bits. */
  inversion: bigint
}

export const onesOf = (mask: bigint): number[] => range(64).filter((bit) => (mask >> BigInt(bit)) & 1n)

export function randomCode(seed: number): RandomCode {
  const random = new Random(seed + 1)
  const size = random.below(3)
  const [k, r] = [16 << size, 6 + size]
  const odd = range(2 ** r).filter((column) => [3, 5, 7].includes(onesOf(BigInt(column)).length))
  const columns = range(k).map(() => odd.splice(random.below(odd.length), 1)[0])
  const masks = range(r).map((row) =>
    columns.reduce((mask, column, bit) => mask | (BigInt((column >> row) & 1) << BigInt(bit)), 0n),
  )
  return { k, r, masks, inversion: BigInt(2 + random.below(2 ** r - 2)) }
}

/** Two affine codes are the same if they agree on zero and on every single 1. */
export function expectSameCode(spec: string, { k, r, masks, inversion }: RandomCode): void {
  expect(encodeText(spec, '0').code).toMatchObject({ n: k + r, k })
  const inputs = [0n, ...range(k).map((bit) => 1n << BigInt(bit))]
  const checks = (data) =>
    masks.reduce((all, mask, row) => all ^ (BigInt(onesOf(mask & data).length % 2) << BigInt(row)), inversion)
  expect(inputs.map((data) => BigInt(encodeText(spec, `0x${data.toString(16)}`).word))).toEqual(
    inputs.map((data) => (checks(data) << BigInt(k)) | data),
  )
}
