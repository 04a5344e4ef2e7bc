import { popCount } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'

const FREE = 0
const CORRECTED = -1

/** The syndromes of the patterns that one more column completes, without that column's share. */
export interface Partials {
  readonly correct: Int32Array
  readonly detect: Int32Array
}

/** Which syndromes a part of a matrix has used. */
export class SyndromeTable {
  /** `FREE`, `CORRECTED`, or how many patterns to detect have the syndrome. */
  private readonly marks: Int32Array
  private readonly freeByWeight: number[]
  free: number
  /** Look-ups so far: the measure of effort. */
  work = 0

  constructor(rows: number) {
    this.marks = new Int32Array(2 ** rows)
    this.marks[0] = CORRECTED
    this.freeByWeight = range(rows + 1).map((weight) => (weight === 0 ? 0 : choose(rows, weight)))
    this.free = 2 ** rows - 1
  }

  /** Whether the column's patterns keep clear of those taken before. */
  admits({ correct, detect }: Partials, column: number): boolean {
    const { marks } = this
    for (let i = 0; i < correct.length; i++, this.work++)
      if (marks[correct[i] ^ column] !== FREE) return false
    for (let i = 0; i < detect.length; i++, this.work++) if (marks[detect[i] ^ column] < FREE) return false
    return true
  }

  /** Takes an admitted column. If its patterns clash with one another, as any column's would, takes nothing. */
  take(partials: Partials, column: number): boolean {
    const { correct, detect } = partials
    const { marks } = this
    let [i, j] = [0, 0]
    while (i < correct.length && marks[correct[i] ^ column] === FREE)
      this.add(correct[i++] ^ column, CORRECTED)
    while (j < detect.length && marks[detect[j] ^ column] >= FREE) this.add(detect[j++] ^ column, 1)
    if (i === correct.length && j === detect.length) return true
    this.release({ correct: correct.subarray(0, i), detect: detect.subarray(0, j) }, column)
    return false
  }

  release({ correct, detect }: Partials, column: number): void {
    for (let i = 0; i < correct.length; i++) this.add(correct[i] ^ column, -CORRECTED)
    for (let i = 0; i < detect.length; i++) this.add(detect[i] ^ column, -1)
  }

  /** The ones in the `count` lightest free syndromes of weight `from` or more. Infinite if there are fewer. */
  lightest(count: number, from: number): number {
    let ones = 0
    for (let weight = from; count > 0 && weight < this.freeByWeight.length; weight++) {
      const taken = Math.min(count, this.freeByWeight[weight])
      ones += taken * weight
      count -= taken
    }
    return count > 0 ? Infinity : ones
  }

  private add(syndrome: number, step: number): void {
    const before = this.marks[syndrome]
    this.marks[syndrome] = before + step
    this.work += 2
    const freed = before === FREE ? -1 : before + step === FREE ? 1 : 0
    if (freed === 0) return
    this.free += freed
    this.freeByWeight[popCount(syndrome)] += freed
  }
}
