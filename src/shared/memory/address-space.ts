import type { Random } from '@shared/base/math/random'

/** A set of words: for each of rank, bank, row and place in the row, one value or ANY. */
export type Box = readonly number[]
export const ANY = -1

/** For each coordinate, whether a fault is confined to one value of it. */
export type Granularity = readonly boolean[]

/** Words numbered by their coordinates, the first being the most significant. */
export class AddressSpace {
  readonly words: number
  readonly whole: Box

  constructor(readonly sizes: readonly number[]) {
    this.words = sizes.reduce((product, size) => product * size)
    this.whole = sizes.map(() => ANY)
  }

  sizeOf(box: Box): number {
    return this.sizes.reduce((product, size, axis) => (box[axis] === ANY ? product * size : product), 1)
  }

  contains(box: Box, word: number): boolean {
    for (let axis = box.length - 1, rest = word; axis >= 0; rest = Math.floor(rest / this.sizes[axis--])) {
      if (box[axis] !== ANY && box[axis] !== rest % this.sizes[axis]) return false
    }
    return true
  }

  /** The words of a box, in ascending order by `index`. */
  wordIn(box: Box, index: number): number {
    let word = 0
    for (let axis = box.length - 1, stride = 1, rest = index; axis >= 0; stride *= this.sizes[axis--]) {
      if (box[axis] !== ANY) word += stride * box[axis]
      else {
        word += stride * (rest % this.sizes[axis])
        rest = Math.floor(rest / this.sizes[axis])
      }
    }
    return word
  }

  /** How many words of a box have an address of at most `word`. */
  countUpTo(box: Box, word: number): number {
    let [low, high] = [0, this.sizeOf(box)]
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      if (this.wordIn(box, middle) <= word) low = middle + 1
      else high = middle
    }
    return low
  }

  /** The chance that a box of this granularity, placed at random, meets another. */
  chanceToMeet(granularity: Granularity, other: Box): number {
    return this.sizes.reduce(
      (chance, size, axis) => (granularity[axis] && other[axis] !== ANY ? chance / size : chance),
      1,
    )
  }

  /** A box of this granularity, placed at random among those that meet another. */
  place(granularity: Granularity, other: Box, random: Random): Box {
    return this.sizes.map((size, axis) => {
      if (!granularity[axis]) return ANY
      return other[axis] === ANY ? random.below(size) : other[axis]
    })
  }
}

export function intersect(a: Box, b: Box): Box | undefined {
  if (a.some((value, axis) => value !== ANY && b[axis] !== ANY && value !== b[axis])) return undefined
  return a.map((value, axis) => (value === ANY ? b[axis] : value))
}
