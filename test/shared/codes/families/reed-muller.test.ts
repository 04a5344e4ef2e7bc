import { expect, it } from 'vitest'
import { choose } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { countOutcomes } from '../trial'
import { weightDistribution } from '../weights'

it('has the weights of RM(2,5) and RM(1,4)', () => {
  const weights = (spec: string) => weightDistribution(createCode(spec).codec)
  expect(weights('reed-muller')).toEqual({ 0: 1, 8: 620, 12: 13888, 16: 36518, 20: 13888, 24: 620, 32: 1 })
  expect(weights('reed-muller:r=1,m=4')).toEqual({ 0: 1, 8: 30, 16: 1 })
})

it('corrects three flips, flags four, and miscorrects five that lie in a codeword of weight 8', () => {
  const { codec } = createCode('reed-muller:r=2,m=5')
  const silent = 620 * choose(8, 5)
  expect(countOutcomes(codec, 3)).toEqual([choose(32, 3), 0, 0])
  expect(countOutcomes(codec, 4)).toEqual([0, choose(32, 4), 0])
  expect(countOutcomes(codec, 5)).toEqual([0, choose(32, 5) - silent, silent])
})

it.each([
  [1, 3, 4, 2],
  [2, 4, 11, 2],
  [4, 6, 57, 2],
  [3, 6, 42, 4],
])('gives RM(%i,%i) %i data bits, and flags every %i flips', (r, m, k, flips) => {
  const { codec } = createCode(`reed-muller:r=${r},m=${m}`)
  expect([codec.n, codec.k]).toEqual([2 ** m, k])
  expect(countOutcomes(codec, flips)).toEqual([0, choose(2 ** m, flips), 0])
})

it('refuses an order that it cannot decode', () => {
  expect(() => createCode('reed-muller:r=4')).toThrow('The nearest is reed-muller:r=3,m=5.')
  expect(() => createCode('reed-muller:m=6')).toThrow('The nearest is reed-muller:r=3,m=6.')
})
