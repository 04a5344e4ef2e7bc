import { expect, test } from 'vitest'
import { describeInputs } from '@shared/present/inputs'
import { parseScenario } from '@shared/scenario/parse'
import { assumptions } from '@main/reports/sections/method'
import { madeUpResult } from '../../support/made-up-result'

const { scenario: source, code } = madeUpResult()
const plain = parseScenario(source)
const intermittent = { bits: [0, 1, 2, 3, 8], rate: 1 / 24, duration: 1, burst: 1 }
const cycle = [
  { name: 'quiet', duration: 3, factor: 0 },
  { name: 'belt', duration: 1, factor: 8 },
]
const mixed = { ...plain, checkPart: { ...plain.part, intermittent, source: 'My test' } }

test('each part counts only its own cells', () => {
  const [, data, check] = describeInputs(mixed, code).map(({ rows }) => Object.fromEntries(rows))
  // 1e-6 per bit per day × 1,826.25 days × 1,024 words of 64 and of 8 bits
  expect(data['Upset rate']).toContain('120 flipped')
  expect(check['Upset rate']).toContain('15 flipped')
  expect(check['Intermittent cells']).toBe('1 per bit per day at bit positions 0–3, 8, each lasting 1 h')
  expect(check.Source).toBe('My test')
})

test('a cycle states its mean factor, and no count of upsets ignores it', () => {
  const text = JSON.stringify(
    describeInputs({ ...plain, environment: { phases: [], events: [], cycle } }, code),
  )
  expect(text).toContain('every 4 h, with a mean factor of 2')
  expect(text).not.toContain('per mission')
})

test('a report assumes only what applies', () => {
  expect(assumptions([plain]).join()).not.toMatch(/intermittent|workload|separate parts|Weibull/)
  expect(assumptions([mixed]).join()).toMatch(/intermittent cell.*separate parts/)
})
