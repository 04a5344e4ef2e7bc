import { type Bits, createBits, equalBits, flipBit } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Random } from '@shared/base/math/random'
import { type Codec, Status } from '@shared/codes/contract/codec'
import { flipPatterns } from '@shared/codes/patterns/flip-patterns'
import type { Pattern } from '@shared/codes/patterns/pattern-set'

export function bitsAt(length: number, positions: Pattern) {
  const bits = createBits(length)
  for (const position of positions) flipBit(bits, position)
  return bits
}

export function randomBits(length: number, random: Random) {
  const bits = createBits(length)
  random.fill(bits, length)
  return bits
}

/** Stores data, and reads them back through error patterns. */
export class Trial {
  readonly word: Bits
  readonly decoded: Bits
  status: Status = Status.Clean

  constructor(
    readonly codec: Codec,
    readonly data = createBits(codec.k),
  ) {
    this.word = createBits(codec.n)
    this.decoded = createBits(codec.k)
    codec.encode(data, this.word)
  }

  read(pattern: Pattern, erasures?: Bits) {
    for (const bit of pattern) flipBit(this.word, bit)
    this.status = this.codec.decode(this.word, this.decoded, erasures)
    for (const bit of pattern) flipBit(this.word, bit)
    if (this.status === Status.Detected) return 'detected'
    return equalBits(this.decoded, this.data) ? 'corrected' : 'silent'
  }
}

export function zerosOnesAndRandom(codec: Codec, random: Random) {
  const { k } = codec
  return [createBits(k), bitsAt(k, range(k)), randomBits(k, random)].map((data) => new Trial(codec, data))
}

/** [corrected, detected, silent] over every pattern of exactly so many flips. */
export function countOutcomes(codec: Codec, flips: number) {
  const trial = new Trial(codec)
  const counts = { corrected: 0, detected: 0, silent: 0 }
  flipPatterns(range(codec.n), flips).forEach((pattern) => counts[trial.read(pattern)]++)
  return Object.values(counts)
}
