import { expect, it } from 'vitest'
import { choose } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { countOutcomes } from '../trial'
import { weightDistribution } from '../weights'

it('is the perfect (23,12) code, which miscorrects every four flips', () => {
  const { codec } = createCode('golay')
  expect(weightDistribution(codec)).toEqual({
    0: 1,
    7: 253,
    8: 506,
    11: 1288,
    12: 1288,
    15: 506,
    16: 253,
    23: 1,
  })
  expect(countOutcomes(codec, 3)).toEqual([choose(23, 3), 0, 0])
  expect(countOutcomes(codec, 4)).toEqual([0, 0, choose(23, 4)])
})

it('extends to (24,12), which flags every four flips and miscorrects every five', () => {
  const { codec } = createCode('golay:extended=true')
  expect(weightDistribution(codec)).toEqual({ 0: 1, 8: 759, 12: 2576, 16: 759, 24: 1 })
  expect(countOutcomes(codec, 4)).toEqual([0, choose(24, 4), 0])
  expect(countOutcomes(codec, 5)).toEqual([0, 0, choose(24, 5)])
})
