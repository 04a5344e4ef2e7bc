import { expect, it } from 'vitest'
import { problemsOf, scenarioText } from './sources'

const messages = (changes: object) => problemsOf(scenarioText(changes)).map(({ message }) => message)
const CYCLE = '{cycle: [{name: a, duration: 1 h, factor: 1}]}'

const KEYS: [string, string[], (value: string) => object][] = [
  ['scrub.period', ['-1 h', '0 s', '0.1 ns'], (value) => ({ scrub: `{period: "${value}"}` })],
  [
    'scrub.during.0.period',
    ['-1 h'],
    (value) => ({ scrub: `{period: 1 h, during: [{phase: a, period: "${value}"}]}`, environment: CYCLE }),
  ],
  ['scrub.pass', ['-1 min'], (value) => ({ scrub: `{period: 1 h, pass: "${value}"}` })],
  ['part.upsetRate', ['-1 FIT/Mbit', '2 /bit/s'], (value) => ({ part: `{upsetRate: "${value}"}` })],
  ['workload.reads', ['-1 kHz', '1e30 /s'], (value) => ({ workload: `{reads: "${value}"}` })],
]

it.each(KEYS)('gives %s a limit that is accepted, in a mission of any length', (_, values, withValue) => {
  for (const duration of ['1 s', '1000 s', '1 h', '3 days', '1 year', '37 years', '1e6 years'])
    for (const value of values) {
      const told = (value: string) => messages({ mission: `{duration: ${duration}}`, ...withValue(value) })
      const [, limit] = /Expected at (?:least|most) (.*?)(?:, since|\.$)/.exec(told(value)[0])
      expect(told(limit), `${limit} in ${duration}`).toEqual([])
    }
})

it.each([
  [
    { scrub: '{PERIOD: -1 h}' },
    '"-1 h" is out of range. Expected at least 31.6 µs, since a mission holds at most 1e+12 scrubs.',
  ],
  [
    { memory: '{words: 1024, interleave: 4, wordsPerRow: 0}' },
    '"0" is out of range. Expected a multiple of the interleave, 4.',
  ],
  [{ scrub: '{period: 1 h, pass: -1 s, order: random}' }, /Random scrubbing makes no passes/],
  [
    { environment: '{events: [{name: a, start: 1e7 years, duration: 1 h, factor: 2}]}' },
    /out of range.*Expected a start before 1 year/,
  ],
  [
    { environment: '{cycle: [{name: a, duration: -1 h, factor: 2}]}' },
    /at least 1 ns\. The value must also suit environment\.cycle\.$/,
  ],
  [
    { mission: '{duration: -1 h}', environment: '{phases: [{name: a, duration: 1 h, factor: 2}]}' },
    /must also suit environment\.phases\.$/,
  ],
  [{ mission: '{duration: -1 h}' }, /Expected at least 1 ns\.$/],
  [
    { mission: '{duration: -1 h}', scrub: '{period: 1 h, during: [{phase: b, period: 1 s}]}' },
    /Expected at least 1 ns\.$/,
  ],
])('tells %j what the rest of the scenario expects', (changes, expected) => {
  expect(messages(changes)[0]).toMatch(expected)
})
