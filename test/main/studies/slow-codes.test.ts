import { expect, it } from 'vitest'
import { briefUnlessUndecided } from '@main/studies/codes/comparison'

const ended = (stoppedBy, verdict) => ({ stoppedBy, target: { failure: 0.01, verdict } })

it.each([
  ['time', 'undecided', 'met'],
  ['time', 'missed', 'missed'],
  ['precision', 'undecided', 'undecided'],
])('a first try that %s ends as %s gives %s, where a whole run is met', async (stoppedBy, first, verdict) => {
  const { target } = await briefUnlessUndecided(async (timeLimitSeconds) =>
    timeLimitSeconds ? ended(stoppedBy, first) : ended('precision', 'met'),
  )
  expect(target.verdict).toBe(verdict)
})
