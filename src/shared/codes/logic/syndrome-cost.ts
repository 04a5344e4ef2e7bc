import { createBits, flipBit, getBit } from '@shared/base/math/bits'
import type { Codec } from '../contract/codec'
import { rowWeights } from '../linear/gate-count'
import { SyndromeCodec } from '../linear/syndrome-codec'
import type { CircuitCost } from './cost'
import { checkPositionsOf, zeroCodeword } from './linear-logic'

/** Reading a matrix off an encoder takes time that grows with the square of the word. */
const LONGEST_PROBED = 2 ** 14

/** A tree of two-input XOR gates for each row of the systematic H. Undefined if the code has no such matrix. */
export function syndromeCost(codec: Codec): CircuitCost | undefined {
  const weights = codec instanceof SyndromeCodec ? rowWeights(codec.matrix) : probedWeights(codec)
  if (!weights) return undefined
  return {
    gates: weights.reduce((gates, ones) => gates + ones - 1, 0),
    depth: Math.ceil(Math.log2(weights.reduce((most, ones) => Math.max(most, ones), 1))),
  }
}

/** A check bit's row holds that bit, and each data bit that toggles it. */
function probedWeights(codec: Codec): number[] | undefined {
  const { n, k, dataDependent, scrambled } = codec
  if (dataDependent || scrambled || n > LONGEST_PROBED) return undefined
  const checks = checkPositionsOf(codec)
  const weights = checks.map(() => 1)
  const ofZero = zeroCodeword(codec)
  const [data, word] = [createBits(k), createBits(n)]
  for (let bit = 0; bit < k; bit++) {
    flipBit(data, bit)
    codec.encode(data, word)
    flipBit(data, bit)
    checks.forEach((position, row) => (weights[row] += getBit(word, position) ^ getBit(ofZero, position)))
  }
  return weights
}
