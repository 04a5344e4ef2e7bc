import { expect, test } from 'vitest'
import { describeRepeat, withSavedOptions } from '@shared/results/repeat'
import { wasCutShort } from '@shared/results/run'
import { madeUpResult, within10Percent } from '../../support/made-up-result'

const saved = madeUpResult()

test('flags override the saved options, and a new precision frees the number of missions', () => {
  expect(withSavedOptions(saved, { seed: 2 })).toEqual({
    engine: 'direct',
    seed: 2,
    precision: 0.1,
    missions: 1e5,
  })
  expect(withSavedOptions(saved, { precision: 0.01 })).toEqual({ engine: 'direct', seed: 7, precision: 0.01 })
  expect(withSavedOptions({ ...saved, engine: 'rare', missions: 0 }, { missions: 9 }).engine).toBe('direct')
})

test('a repeat that differs says so, and why', () => {
  const other = madeUpResult({ failure: within10Percent(0.5) })
  expect(describeRepeat(saved, other)).toBe('The figures differ from those saved.')
  expect(describeRepeat(saved, { ...other, scrubjayVersion: '2.0.0' })).toContain('from Scrubjay 1.2.3')
  expect(describeRepeat({ ...saved, stoppedBy: 'time' }, other)).toContain('time limit')
})

test('knows a result of the first release as cut short by its note, and a later one by its field', () => {
  const notes = [
    'The time limit cut the work short, so a repeat may give other figures within these intervals.',
  ]
  expect(wasCutShort({ stoppedBy: 'precision', notes })).toBe(true)
  expect(wasCutShort({ stoppedBy: 'precision', notes: [] })).toBe(false)
  expect(wasCutShort({ stoppedBy: 'precision', notes: [], cutShort: true })).toBe(true)
})
