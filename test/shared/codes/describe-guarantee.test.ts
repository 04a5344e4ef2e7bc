import { expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { describeGuarantees } from '@shared/codes/contract/describe-guarantee'

const inByte = (first, count = 4, promise = 'detects') => ({
  promise,
  errors: { kind: 'flips', count, within: range(4, first) },
})

it('says once what holds for each byte in a row', () =>
  expect(describeGuarantees([inByte(4), inByte(8), inByte(12)])).toEqual([
    'detects up to 4 flipped bits, among bits 4-7, and likewise in each further group of 4 bits up to bit 15',
  ]))

it.each([
  ['a gap', inByte(12)],
  ['fewer flips', inByte(8, 3)],
  ['another promise', inByte(8, 4, 'corrects')],
])('does not join guarantees across %s', (_, third) =>
  expect(describeGuarantees([inByte(0), inByte(4), third])).toHaveLength(3),
)
