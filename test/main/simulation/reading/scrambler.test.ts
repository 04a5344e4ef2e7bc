import { expect, it } from 'vitest'
import { createBits, flipBit, setPositions } from '@shared/base/math/bits'
import { proportion } from '@shared/base/math/intervals'
import { Random } from '@shared/base/math/random'
import { UNTIL_REWRITTEN } from '@main/simulation/faults/fault'
import { Scrambler } from '@main/simulation/reading/scrambler'
import { expectAgreement } from '../../../support/simulate'

const DRAWS = 6000
const fixed = (lifetime, ...bits) => ({ bits, kind: { effect: 'invert', lifetime } })
const large = (lifetime, ...bits) => ({ ...fixed(lifetime, bits[0]), region: { bits, scrambles: true } })

/** Expects just these errors, each as often as its chance. */
function expectErrors(faults, chances) {
  const [written, stored, random] = [createBits(100), createBits(100), new Random(1)]
  for (const bit of [5, 31, 99]) flipBit(written, bit)
  const scrambler = new Scrambler(100, faults)
  const counts = {}
  for (let draw = 0; draw < DRAWS; draw++) {
    scrambler.damage(written, stored, random)
    const error = setPositions(stored.map((bits, index) => bits ^ written[index])).join()
    counts[error] = (counts[error] ?? 0) + 1
  }
  expect(Object.keys(counts).sort()).toEqual(Object.keys(chances).sort())
  for (const [error, chance] of Object.entries(chances))
    expectAgreement(proportion(counts[error], DRAWS), chance, error)
}

it('gives a large fault each error in its bits but none, across the elements of a word', () => {
  const errors = ['31', '32', '99', '31,32', '31,99', '32,99', '31,32,99']
  expectErrors([large(Infinity, 31, 32, 99)], Object.fromEntries(errors.map((error) => [error, 1 / 7])))
})

it('lets transient faults undo each other', () => {
  expectErrors([fixed(UNTIL_REWRITTEN, 5), large(UNTIL_REWRITTEN, 5, 6)], {
    '': 1 / 3,
    '5,6': 1 / 3,
    6: 1 / 3,
  })
})

it('keeps wrong the bit of a lasting fault, whatever comes later', () => {
  expectErrors([fixed(Infinity, 5), large(UNTIL_REWRITTEN, 5, 6)], { 5: 1 / 3, '5,6': 2 / 3 })
  expectErrors([large(Infinity, 5, 6), fixed(Infinity, 5)], { 5: 1 / 3, '5,6': 2 / 3 })
})
