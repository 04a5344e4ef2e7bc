import type { Guarantee } from '../../contract/guarantee'
import { burstErrors, spottyErrors } from './byte-errors'
import { IntegerCodec } from './integer-codec'
import { longestSplitBurst, type Shape } from './shape'

const BLIND_SPOT = 'A data byte that turns from all zeros to all ones, or back, is never noticed.'

export function burstCodec(shape: Shape, burstBits: number): IntegerCodec {
  const guarantees: Guarantee[] = [
    { promise: 'corrects', errors: { kind: 'flips', count: 1 } },
    { promise: 'detects', errors: { kind: 'symbols', count: 1, burst: burstBits } },
  ]
  const length = Math.min(burstBits, longestSplitBurst(shape))
  if (length > 1) guarantees.push({ promise: 'detects', errors: { kind: 'burst', length } })
  return new IntegerCodec(shape, burstErrors(shape.byteBits, burstBits), guarantees, [
    'This is not SEC-DED: two flipped bits outside one short burst in a byte can be miscorrected silently.',
    BLIND_SPOT,
  ])
}

export function spottyCodec(shape: Shape, lostBits: number): IntegerCodec {
  const guarantees: Guarantee[] = [{ promise: 'corrects', errors: { kind: 'flips', count: 1, oneWay: true } }]
  if (lostBits > 1) {
    guarantees.push({
      promise: 'corrects',
      errors: { kind: 'symbols', count: 1, flips: lostBits, oneWay: true },
    })
  }
  const length = Math.min(lostBits, longestSplitBurst(shape))
  if (length > 1) guarantees.push({ promise: 'corrects', errors: { kind: 'burst', length, oneWay: true } })
  return new IntegerCodec(shape, spottyErrors(shape.byteBits, lostBits), guarantees, [
    'Only ones that turn to zeros are corrected. Upsets go both ways, and one zero that turns to a one can corrupt data silently.',
    BLIND_SPOT,
  ])
}
