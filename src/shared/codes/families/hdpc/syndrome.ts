import { type Bits, clearBits, copyBits, createBits, flipBit } from '@shared/base/math/bits'
import type { Hypercube } from './hypercube'

/** A word under repair, and which of its parity lines fail. */
export class Syndrome {
  readonly word: Bits
  /** For each line, 1 if its parity is odd. */
  readonly failing: Int32Array
  failures = 0

  constructor(private readonly cube: Hypercube) {
    this.word = createBits(cube.bits)
    this.failing = new Int32Array(cube.lines)
  }

  load(word: Bits): void {
    copyBits(word, this.word, this.cube.bits)
    clearBits(this.failing)
    this.failures = 0
    for (let at = 0; at < word.length; at++) {
      for (let rest = word[at]; rest !== 0; rest &= rest - 1)
        this.toggleLines(32 * at + 31 - Math.clz32(rest & -rest))
    }
  }

  flip(bit: number): void {
    flipBit(this.word, bit)
    this.toggleLines(bit)
  }

  private toggleLines(bit: number): void {
    const { dimensions, linesThrough } = this.cube
    let change = 0
    for (let at = bit * dimensions, end = at + dimensions; at < end; at++)
      change += 2 * (this.failing[linesThrough[at]] ^= 1) - 1
    this.failures += change
  }
}

/** Decides from the failing lines alone, never from the word, so no outcome depends on the data. */
export interface Decoder {
  /** Whether it treats all axes alike. */
  readonly isotropic: boolean
  correct(syndrome: Syndrome): void
}
