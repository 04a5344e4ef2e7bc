import { type Entry, tableEntries } from './entries'
import type { MissionProblem } from './problem'
import { type Score, Syndromes, unlessRounding } from './score'
import { totalRate, type WordStrikes } from './strikes'

/** The mean number of failures from one strike and from two, with the best table that the matrix allows. */
export class FailureScore implements Score {
  work = 0
  private readonly n: number
  private readonly entries: Entry[]
  private readonly syndromes: Syndromes
  /** The evaluation in which each syndrome was last given away, and each pattern last corrected. */
  private readonly taken: Float64Array
  private readonly corrected: Float64Array
  private evaluation = 0
  private readonly allRate: number
  /** Of two equal strikes, which undo each other. */
  private readonly undoneRate: number

  constructor(
    private readonly problem: MissionProblem,
    private readonly word: WordStrikes,
  ) {
    this.n = problem.k + problem.checkBits
    this.entries = tableEntries(word, this.n, problem.meetings)
    this.syndromes = new Syndromes(this.entries)
    this.taken = new Float64Array(2 ** problem.checkBits)
    this.corrected = new Float64Array(word.patterns.length)
    this.allRate = totalRate(word.patterns)
    this.undoneRate = word.patterns.reduce((sum, { rate }) => sum + rate * rate, 0)
  }

  of(columns: Int32Array, limit = Infinity): number {
    return this.fill(columns, limit, Infinity)
  }

  /** The errors of several bits that the decoder corrects, likeliest first, and the score with just those. */
  table(columns: Int32Array, most = Infinity): { table: number[][]; score: number } {
    const table: number[][] = []
    const score = this.fill(columns, Infinity, this.n + most, table)
    return { table: table.slice(this.n), score }
  }

  private fill(columns: Int32Array, limit: number, room: number, table?: number[][]): number {
    const { entries, taken, corrected, syndromes } = this
    const { patterns, strikes } = this.word
    const now = (taken[0] = ++this.evaluation)
    let [lost, goodRate, goodPairRate] = [0, 0, this.undoneRate]
    room = Math.min(room, taken.length - 1)
    for (let index = 0; index < entries.length && room > 0; index++) {
      const { bits, pattern, byOne, pairRate } = entries[index]
      const syndrome = syndromes.of(index, columns)
      this.work += 4 + bits.length
      if (taken[syndrome] === now) {
        if ((lost += byOne) > limit) return Infinity
        continue
      }
      taken[syndrome] = now
      room--
      table?.push(bits)
      goodPairRate += pairRate
      if (pattern >= 0) {
        corrected[pattern] = now
        goodRate += patterns[pattern].rate
      }
    }

    let fatalRate = 0
    for (const strike of strikes)
      if (strike.patterns.some((pattern) => corrected[pattern] !== now)) fatalRate += strike.rate
    this.work += 4 * strikes.length
    // Two strikes add a failure if each is correctable and their sum is not. Two fatal ones were counted twice.
    const pairRate = goodRate ** 2 - goodPairRate - (this.allRate - goodRate) ** 2
    const [once, twice] = this.problem.meetings
    return once * fatalRate + twice * unlessRounding(pairRate, this.allRate ** 2)
  }
}
