import { readFileSync } from 'node:fs'
import { parseScenario } from '@shared/scenario/parse'
import { onThisThread } from '@main/jobs/job'
import { buildModel } from '@main/simulation/model/model'
import { runScenario } from '@main/simulation/run'
import { expect } from 'vitest'
import { parse } from 'yaml'

const folder = new URL('../fixtures/scenarios/', import.meta.url)

export const expected = JSON.parse(readFileSync(new URL('expected.json', folder), 'utf8'))

/** A reference scenario as an object, to run as it is or to vary. */
export const reference = (name) => parse(readFileSync(new URL(`${name}.yaml`, folder), 'utf8'))

export const sourceOf = (scenario) => ({ text: JSON.stringify({ version: 1, name: 'Test', ...scenario }) })

export const modelOf = (scenario) => buildModel(parseScenario(sourceOf(scenario)))

/** A job that works on the calling thread. */
export const inlineJob = (overrides = {}) => ({
  runner: onThisThread,
  signal: new AbortController().signal,
  report() {},
  ...overrides,
})

export const simulate = (scenario, options = {}) =>
  runScenario(sourceOf(scenario), { threads: 1, timeLimitSeconds: Infinity, ...options }, inlineJob())

export const holds = ({ low, high }, value) => low <= value && value <= high

/**
 * Within 3.5 standard errors. A suite with a hundred 95 % checks would fail five of them by chance; this
 * fails one in two thousand. `other` is an exact value, or a second estimate.
 */
export function expectAgreement(estimate, other, context = '') {
  const { value, low = value, high = value } = typeof other === 'number' ? { value: other } : other
  const gap = value - estimate.value
  const [own, theirs] =
    gap > 0 ? [estimate.high - estimate.value, value - low] : [estimate.value - estimate.low, high - value]
  const message = `${JSON.stringify(estimate)} against ${JSON.stringify(other)} ${context}`
  expect(Math.abs(gap), message).toBeLessThanOrEqual((3.5 / 1.96) * Math.hypot(own, theirs))
}
