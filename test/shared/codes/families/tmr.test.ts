import { expect, it } from 'vitest'
import { setPositions } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { bitsAt, countOutcomes, randomBits, Trial } from '../trial'

it('stores the copies one after another', () => {
  const { word } = new Trial(createCode('tmr:k=40').codec, bitsAt(40, [0, 39]))
  expect(setPositions(word)).toEqual([0, 39, 40, 79, 80, 119])
})

it.each([1, 2, 3, 4])('corrects %i flips if they hit different bits, and is otherwise silent', (flips) => {
  const corrected = choose(8, flips) * 3 ** flips
  expect(countOutcomes(createCode('tmr:k=8').codec, flips)).toEqual([
    corrected,
    0,
    choose(24, flips) - corrected,
  ])
})

it.each([1, 31, 32, 33, 100])('survives the loss of any copy of %i bits', (k) => {
  const trial = new Trial(createCode(`tmr:k=${k}`).codec, randomBits(k, new Random(k)))
  for (const copy of range(3)) expect(trial.read(range(k, copy * k))).toBe('corrected')
})
