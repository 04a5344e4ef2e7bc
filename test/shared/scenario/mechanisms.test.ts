import { expect, test } from 'vitest'
import { parseScenario } from '@shared/scenario/parse'
import { fixture, parseWith } from './sources'

const parsed = (name) => parseScenario({ text: fixture(name) })

test('a DRAM module is sized by its geometry and its code', () => {
  const { memory, part } = parsed('dram-chipkill')
  // 144 bits over 72 lines take two columns.
  expect(memory).toMatchObject({ wordsPerRow: 1024, words: 8 * 16384 * 1024, ranks: 1, onDieEcc: false })
  expect(part.faultRates.bank).toEqual({ transient: 0.8 / 1e9, permanent: 10 / 1e9 })
  expect(part.upsetRate).toBe(0)
})

test('reads events, cycles and a check part', () => {
  expect(parsed('geo-flare').environment).toEqual({
    phases: [],
    cycle: [],
    events: [{ name: 'solar event', start: 9600, duration: 18, factor: 300 }],
  })
  expect(parsed('leo-anomaly').environment.cycle.map(({ factor }) => factor)).toEqual([0.2, 16.2])
  expect(parsed('split-parts').checkPart.upsetRate).toBe(4e-7 / 24)
})

test('phases give the duration, and may have their own scrub period', () => {
  const { mission, scrub } = parseWith({
    mission: undefined,
    scrub: '{period: 1 h, order: random, during: [{phase: belts, period: 30 min}]}',
    environment:
      '{phases: [{name: belts, duration: 2 d, factor: 9}, {name: orbit, duration: 2 h, factor: 1}]}',
  })
  expect(mission).toEqual({ duration: 50 })
  expect(scrub).toEqual({ period: 1, pass: 1, order: 'random', during: [{ phase: 'belts', period: 0.5 }] })
})

test.each([
  ['{reads: 1000 /s}', { reads: 3.6e6, writes: 0, writeBack: false }],
  ['{reads: 2 kHz, writes: 48 writes per day, writeBack: Yes}', { reads: 7.2e6, writes: 2, writeBack: true }],
])('reads the workload %s', (workload, expected) =>
  expect(parseWith({ workload }).workload).toEqual(expected),
)

test.each([
  [
    'intermittent: {bits: [8, 0..2, 1-3], rate: 1 /bit/h, duration: 1 h}',
    { intermittent: { bits: [0, 1, 2, 3, 8], rate: 1, duration: 1, burst: 1 } },
  ],
  ['sensing: {pErr: 90 %, pCorr: 0}', { sensing: { wrong: 0.9, right: 0 } }],
  ['readDisturb: 1e-12', { readDisturb: 1e-12 }],
  [
    'writeErrorRate: 1e-9, wear: {scale: 3000, exponent: 2}',
    { writeErrorRate: 1e-9, wear: { cycles: 0, scale: 3000, exponent: 2 } },
  ],
  ['cost: {per: 16 Mbit, power: 50 mW, mass: 2 kg}', { cost: { bits: 2 ** 24, power: 0.05, mass: 2000 } }],
])('reads %s, and adds no other mechanism', (keys, expected) => {
  const { part } = parseWith({ part: `{upsetRate: 1 /bit/h, ${keys}}` })
  expect(part).toStrictEqual({
    upsetRate: 1,
    assumedClusters: 'single cells',
    clusters: [{ cells: [[0, 0]], weight: 1 }],
    ...expected,
  })
})
