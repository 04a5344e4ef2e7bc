import { range } from '@shared/base/math/combinations'
import type { Meetings } from './problem'
import type { Pattern, WordStrikes } from './strikes'

/** An error that the decoder's table could hold. */
export interface Entry {
  bits: number[]
  /** Its index among the patterns of single strikes, or −1 if it takes two strikes. */
  pattern: number
  /** How often in the mission one strike leaves it. A strike with such errors in several words is shared out. */
  byOne: number
  /** Σ of the product of the rates, over the ordered pairs of strikes that add up to it. */
  pairRate: number
}

/** All the pairs of flips in 80 bits. In a longer word, the likeliest give choice enough. */
const MOST_PAIRS = 3160

/**
 * The single bits in order, and then the patterns of strikes and the pairs of single flips, from the likeliest
 * down. Giving each syndrome to the first entry that has it is maximum-likelihood decoding.
 */
export function tableEntries(
  { patterns, strikes }: WordStrikes,
  n: number,
  [once, twice]: Meetings,
): Entry[] {
  const rates = new Map(patterns.map(({ bits, rate }) => [maskOf(bits), rate]))
  const holding = range(n).map((bit) =>
    patterns.filter(({ bits }) => bits.includes(bit)).map(({ bits, rate }) => ({ mask: maskOf(bits), rate })),
  )
  const entryOf = (bits: number[], pattern: number): Entry => {
    const sum = maskOf(bits)
    // Just one of the two strikes flips the first bit.
    const half = holding[bits[0]].reduce(
      (all, { mask, rate }) => all + rate * (rates.get(mask ^ sum) ?? 0),
      0,
    )
    return { bits, pattern, byOne: 0, pairRate: 2 * half }
  }

  const struck = patterns.map(({ bits }, index) => entryOf(bits, index))
  for (const strike of strikes)
    for (const index of strike.patterns) struck[index].byOne += (once * strike.rate) / strike.patterns.length
  const met = likeliestPairs(patterns.slice(0, n))
    .filter((bits) => !rates.has(maskOf(bits)))
    .map((bits) => entryOf(bits, -1))
  // Rounded, so that equal entries keep their order: close pairs first, which a spec writes shortest.
  const weightOf = ({ byOne, pairRate }: Entry): number => Number((byOne + twice * pairRate).toPrecision(9))
  const larger = [...struck.slice(n), ...met].map((entry) => ({ entry, weight: weightOf(entry) }))
  return [...struck.slice(0, n), ...larger.sort((a, b) => b.weight - a.weight).map(({ entry }) => entry)]
}

function likeliestPairs(singles: Pattern[]): number[][] {
  const pairs = range(singles.length - 1, 1).flatMap((gap) =>
    singles.slice(gap).map(({ rate }, bit) => ({ bits: [bit, bit + gap], rate: rate * singles[bit].rate })),
  )
  return pairs
    .filter(({ rate }) => rate > 0)
    .sort((a, b) => b.rate - a.rate)
    .slice(0, MOST_PAIRS)
    .map(({ bits }) => bits)
}

function maskOf(bits: readonly number[]): bigint {
  return bits.reduce((mask, bit) => mask | (1n << BigInt(bit)), 0n)
}
