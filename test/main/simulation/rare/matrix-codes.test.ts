import { expect, it } from 'vitest'
import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Category } from '@main/simulation/rare/tally'
import { expectAgreement, modelOf } from '../../../support/simulate'
import { surveyOf } from './support'

const WORDS = 1000
const [UPSET, STUCK] = [1e-5, 4e-6]

/**
 * Over one window, with ones upset to zeros, by every error of all data. The check bits come last. A cell is wrong if
 * it sticks at the other value, or holds a one and is upset.
 */
function exactly({ columns, k, inverted = 0, corrected, flagsOdd = true }) {
  const bits = range(columns.length)
  const syndromeOf = (error) => bits.reduce((sum, bit) => sum ^ ((error >> bit) & 1 ? columns[bit] : 0), 0)
  const table = new Map([0, ...corrected].map((error) => [syndromeOf(error), error]))
  const chance = { due: 0, sdc: 0 }
  for (const data of range(2 ** k)) {
    const word = (data | (syndromeOf(data) << k)) ^ inverted
    const wrong = bits.map((bit) => STUCK / 2 + ((word >> bit) & 1) * UPSET)
    for (const error of range(2 ** columns.length)) {
      const share = bits.reduce(
        (all, bit) => all * ((error >> bit) & 1 ? wrong[bit] : 1 - wrong[bit]),
        2 ** -k,
      )
      const syndrome = syndromeOf(error)
      const fix = table.get(syndrome) ?? (!flagsOdd && popCount(syndrome) % 2 ? 0 : undefined)
      if (fix === undefined) chance.due += WORDS * share
      else if ((error ^ fix) % 2 ** k) chance.sdc += WORDS * share
    }
  }
  const all = chance.due + chance.sdc
  return [chance.due, chance.sdc].map((hazard) => (hazard / all) * -Math.expm1(-all))
}

const singles = (count, from = 0) => range(count, from).map((bit) => 1 << bit)

it.each([
  ['inverted=1-3', { columns: [7, 1, 2, 4], k: 1, inverted: 0b1110, corrected: singles(4) }],
  [
    'inverted=4+5,flag=even',
    {
      columns: [7, 11, 13, 19, 1, 2, 4, 8, 16],
      k: 4,
      inverted: 0b110000,
      corrected: singles(9),
      flagsOdd: false,
    },
  ],
  ['inverted=4', { columns: [0, 3, 3, 5, 1, 2, 4], k: 4, inverted: 0b10000, corrected: [] }],
  ['correct=flips1@1-5', { columns: [3, 3, 5, 1, 2, 4], k: 3, corrected: singles(5, 1) }],
  [
    'correct=flips1+burst2@0-2',
    { columns: [7, 11, 21, 1, 2, 4, 8, 16], k: 3, corrected: [...singles(8), 0b11, 0b110] },
  ],
])('gives the DUE and SDC of a matrix with %s under one-way upsets and stuck cells', async (keys, code) => {
  const model = modelOf({
    mission: { duration: '1 h' },
    memory: { words: WORDS },
    code: `matrix:columns=${code.columns.map((column) => column.toString(16)).join('.')},${keys}`,
    scrub: 'none',
    part: { upsetRate: `${UPSET} /bit/h`, upsetDirection: '1to0', stuckRate: `${STUCK} /bit/h` },
  })
  const { estimates } = await surveyOf(model, 0.03)
  const [due, sdc] = exactly(code)
  expect(estimates.under(Category.Sdc).value).toBeGreaterThan(0)
  expectAgreement(estimates.under(Category.Due), due)
  expectAgreement(estimates.under(Category.Sdc), sdc)
})
