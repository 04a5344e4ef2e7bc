import type { MissionProblem } from './problem'
import { type Score, Syndromes, unlessRounding } from './score'
import { totalRate, type WordStrikes } from './strikes'

/**
 * The mean number of silent corruptions from one strike, from two, and from three single flips, when the decoder
 * corrects single errors and no others. Any further entry could only turn flagged errors into silent ones.
 */
export class SdcScore implements Score {
  work = 0
  private readonly syndromes: Syndromes
  /** By syndrome: 1 where the decoder raises no flag, the rate of all strikes, and that of single flips. */
  private readonly trusted: Float64Array
  private readonly struck: Float64Array
  private readonly flipped: Float64Array
  /** Of the ordered pairs and triples: all of them, and those that leave one wrong bit or none. */
  private readonly pairs: { all: number; harmless: number }
  private readonly triples: { all: number; harmless: number }

  constructor(
    private readonly problem: MissionProblem,
    private readonly word: WordStrikes,
  ) {
    const { patterns } = word
    const size = 2 ** problem.checkBits
    this.syndromes = new Syndromes(patterns)
    this.trusted = new Float64Array(size)
    this.struck = new Float64Array(size)
    this.flipped = new Float64Array(size)

    const rates = new Map(patterns.map(({ bits, rate }) => [bits.join(), rate]))
    let harmless = 0
    for (const { bits, rate } of patterns) {
      harmless += rate * rate
      for (let i = 0; i < bits.length; i++)
        harmless += 2 * rate * (rates.get(bits.toSpliced(i, 1).join()) ?? 0)
    }
    this.pairs = { all: totalRate(patterns) ** 2, harmless }
    const singles = patterns.slice(0, problem.k + problem.checkBits)
    const [s1, s2, s3] = [1, 2, 3].map((power) => singles.reduce((sum, { rate }) => sum + rate ** power, 0))
    this.triples = { all: s1 ** 3, harmless: 3 * s1 * s2 - 2 * s3 }
  }

  of(columns: Int32Array, limit = Infinity): number {
    const [once, twice, thrice] = this.problem.meetings
    const { trusted, struck, flipped, syndromes } = this
    const { patterns, strikes } = this.word
    const size = trusted.length
    trusted.fill(0)[0] = 1
    for (let bit = 0; bit < columns.length; bit++) trusted[columns[bit]] = 1
    // The first word to be read decides whether a strike's failure is silent.
    let byOne = 0
    for (const strike of strikes)
      byOne += once * strike.rate * trusted[syndromes.of(strike.patterns[0], columns)]
    this.work += size / 4 + 2 * syndromes.work
    if (byOne > limit) return Infinity

    flipped.fill(0)
    for (let bit = 0; bit < columns.length; bit++) flipped[columns[bit]] = patterns[bit].rate
    struck.set(flipped)
    for (let index = columns.length; index < patterns.length; index++)
      struck[syndromes.of(index, columns)] += patterns[index].rate
    walsh(trusted)
    walsh(struck)
    walsh(flipped)
    this.work += 1.5 * size * this.problem.checkBits + 2 * syndromes.work
    // By Parseval's identity, the rate of the sums that fall on a trusted syndrome.
    let [ofPairs, ofTriples] = [0, 0]
    for (let u = 0; u < size; u++) {
      ofPairs += trusted[u] * struck[u] * struck[u]
      ofTriples += trusted[u] * flipped[u] * flipped[u] * flipped[u]
    }
    return (
      byOne + twice * silent(ofPairs / size, this.pairs) + thrice * silent(ofTriples / size, this.triples)
    )
  }
}

function silent(unflagged: number, { all, harmless }: { all: number; harmless: number }): number {
  return unlessRounding(unflagged - harmless, all)
}

/** The Walsh–Hadamard transform, in place. It turns a convolution over XOR into a product. */
function walsh(values: Float64Array): void {
  const size = values.length
  let half = 1
  // Two stages at a time halve the passes over memory.
  for (; 4 * half <= size; half *= 4) {
    for (let start = 0; start < size; start += 4 * half) {
      for (let i = start; i < start + half; i++) {
        const lowSum = values[i] + values[i + half]
        const lowGap = values[i] - values[i + half]
        const highSum = values[i + 2 * half] + values[i + 3 * half]
        const highGap = values[i + 2 * half] - values[i + 3 * half]
        values[i] = lowSum + highSum
        values[i + half] = lowGap + highGap
        values[i + 2 * half] = lowSum - highSum
        values[i + 3 * half] = lowGap - highGap
      }
    }
  }
  for (let i = 0; half < size && i < half; i++) {
    const high = values[i + half]
    values[i + half] = values[i] - high
    values[i] += high
  }
}
