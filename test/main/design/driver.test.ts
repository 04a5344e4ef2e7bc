import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { Driver } from '@main/design/driver/driver'
import { inlineJob } from '../../support/simulate'

const SIZE = { k: 8, checkBits: 5 }
const scoring = (score: number, index: number) => ({ best: { matrix: index, score: [score] } })

function driverOf(options, round, overrides = {}) {
  const runner = async (_name, _subject, { index }, signal) => round(index, signal)
  return new Driver({ threads: 3, ...options }, inlineJob({ runner, ...overrides }))
}

const search = (driver: Driver, plan = {}) => driver.search('sec', SIZE, { stage: 'Searching', ...plan })

it('keeps the earliest of the best rounds, whichever ends first', async () => {
  const driver = driverOf({ rounds: 4 }, (index) =>
    sleep(index === 1 ? 20 : 0, scoring([5, 2, 2, 3][index], index)),
  )
  expect(await search(driver)).toMatchObject({ best: { matrix: 1 }, rounds: 4, stoppedBy: 'rounds' })
})

it('stops at a proof', async () => {
  const driver = driverOf({}, (index) => (index === 2 ? { proved: 'impossible' } : {}))
  expect(await search(driver)).toEqual({ proved: 'impossible', rounds: 3, stoppedBy: 'done' })
})

it('loses patience only if the user has set no limit', async () => {
  const round = (index: number) => scoring(Math.max(0, 3 - index), index)
  expect(await search(driverOf({}, round), { patience: 5 })).toMatchObject({ rounds: 9, stoppedBy: 'done' })
  expect(await search(driverOf({ rounds: 20 }, round), { patience: 5 })).toMatchObject({ rounds: 20 })
})

it('shares the rounds among searches', async () => {
  const driver = driverOf({ rounds: 5 }, () => ({}))
  expect(await search(driver, { mostRounds: 3 })).toMatchObject({ rounds: 3, stoppedBy: 'done' })
  expect(await search(driver, { mostRounds: 3 })).toMatchObject({ rounds: 2, stoppedBy: 'rounds' })
  expect(await search(driver)).toMatchObject({ rounds: 0, stoppedBy: 'rounds' })
  expect(driver.rounds).toBe(5)
})

const twoThenHanging = (index: number, signal: AbortSignal) =>
  index < 2 ? scoring(-index, index) : sleep(60_000, {}, { signal })

it('keeps the best so far when the time runs out', async () => {
  const driver = driverOf({ timeLimitSeconds: 0.2 }, twoThenHanging)
  expect(await search(driver)).toMatchObject({ best: { matrix: 1 }, rounds: 2, stoppedBy: 'time' })
  expect(await search(driver)).toMatchObject({ rounds: 0, stoppedBy: 'time' })
})

it('tells of the best so far, and can be cancelled', async () => {
  const controller = new AbortController()
  const report = ({ stage }) => stage === 'Searching, best so far -1' && controller.abort()
  const driver = driverOf({}, twoThenHanging, { signal: controller.signal, report })
  await expect(search(driver, { describe: ({ score }) => `${score}` })).rejects.toMatchObject({
    name: 'AbortError',
  })
})

it.each([{ rounds: 0 }, { timeLimitSeconds: 0 }, { seed: 0.5 }, { threads: 0 }])('refuses %o', (options) => {
  expect(() => driverOf(options, () => ({}))).toThrow(/must be/)
})
