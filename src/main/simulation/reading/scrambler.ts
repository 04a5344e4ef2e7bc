import { type Bits, createBits, flipBit } from '@shared/base/math/bits'
import type { Random } from '@shared/base/math/random'
import { type Fault, isTransient } from '../faults/fault'

/** A fault's bits, as the elements of a word that hold any and the mask in each. */
interface Cover {
  elements: number[]
  masks: number[]
}

const covers = new WeakMap<readonly number[], Cover>()

/**
 * Damages a word again and again, 32 bits at a time, with new random errors for its large faults. All its faults must
 * invert their bits. As in `WordReader`, the transient ones toggle, and a lasting one makes its bits wrong regardless.
 */
export class Scrambler {
  private readonly layers: (Cover & { isRandom: boolean; toggles: boolean })[]
  private readonly error: Bits
  private readonly part: Bits

  constructor(n: number, faults: readonly Fault[]) {
    this.layers = faults
      .map(({ bits, kind, region }) => {
        const isRandom = !!region?.scrambles
        const { elements, masks } = coverOf(n, isRandom ? region!.bits : bits)
        return { elements, masks, isRandom, toggles: isTransient(kind) }
      })
      .sort((a, b) => Number(b.toggles) - Number(a.toggles))
    this.error = createBits(n)
    this.part = createBits(n)
  }

  damage(written: Bits, stored: Bits, random: Random): void {
    const { layers, error, part } = this
    for (let layer = 0; layer < layers.length; layer++) {
      const { elements, masks, isRandom, toggles } = layers[layer]
      // Any part of the bits but the empty one.
      for (let any = 0; any === 0;)
        for (let index = 0; index < masks.length; index++)
          any |= part[index] = isRandom ? masks[index] & random.int32() : masks[index]
      for (let index = 0; index < masks.length; index++) {
        if (toggles) error[elements[index]] ^= part[index]
        else error[elements[index]] |= part[index]
      }
    }
    for (let element = 0; element < error.length; element++) {
      stored[element] = written[element] ^ error[element]
      error[element] = 0
    }
  }
}

function coverOf(n: number, bits: readonly number[]): Cover {
  let cover = covers.get(bits)
  if (cover) return cover
  const word = createBits(n)
  for (const bit of bits) flipBit(word, bit)
  cover = { elements: [], masks: [] }
  for (let element = 0; element < word.length; element++) {
    if (word[element] === 0) continue
    cover.elements.push(element)
    cover.masks.push(word[element])
  }
  covers.set(bits, cover)
  return cover
}
