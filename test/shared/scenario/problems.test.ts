import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixture, problemsOf, scenarioText } from './sources'

test('tells of every problem at once, in order, with file, line and key', () => {
  const text = `version: 1
mission:
  Duration: 5
memory:
  words: 0
  interleave: 4
  wordsPerRow: 6
code: hsaio:k=32
scrub:
  period: 1 h
  pas: 1 min
part:
  upsetRate: -1 /bit/day
  clusters:
    - {shape: [X], weight: 1}
    - {shape: [XO], weight: 1}
`
  const problem = (line, key, message) => ({
    file: 'a.yaml',
    line,
    key,
    message: expect.stringMatching(message),
  })
  expect(problemsOf(text, 'a.yaml')).toEqual([
    problem(3, 'mission.duration', /no unit\. Expected a time/),
    problem(5, 'memory.words', /at least 1/),
    problem(7, 'memory.wordsPerRow', /multiple of the interleave, 4/),
    problem(8, 'code', /hsiao/),
    problem(11, 'scrub.pas', /Did you mean "pass"/),
    problem(13, 'part.upsetRate', /at least 0/),
    problem(16, 'part.clusters.1.shape', /"XO"/),
  ])
})

const clusters = (list) => ({ part: `{upsetRate: 0 /bit/s, clusters: ${list}}` })

test.each([
  [{ version: undefined }, 'version', /missing.*version: 1/],
  [{ version: '0' }, 'version', /version: 1/],
  [{ version: '2', novelty: 'yes' }, 'version', /newer Scrubjay/],
  [{ scrub: undefined }, 'scrub', /missing.*scrub: none/],
  [{ scrub: '' }, 'scrub', /no value.*scrub: none/],
  [{ scrub: '10 min' }, 'scrub', /Found "10 min".*period: 10 min/],
  [{ scrub: '{}' }, 'scrub.period', /missing.*a time/],
  [{ scrub: '{period: 0 s}' }, 'scrub.period', /out of range. Expected at least \S+ µs/],
  [{ scrub: '{period: 1 ns}' }, 'scrub.period', /too short/],
  [{ scrub: '{period: 1 h, pass: 2 h}' }, 'scrub.pass', /at most the period/],
  [{ mission: undefined }, 'mission', /missing.*duration/],
  [{ mission: '[1 h]' }, 'mission', /Found a list/],
  [{ mission: '{duration: .inf}' }, 'mission.duration', /finite/],
  [{ mission: '{duration: 1e9 years}' }, 'mission.duration', /at most 1e6 years/],
  [{ mission: '{duration: 1,500 h}' }, 'mission.duration', /ambiguous/],
  [{ mission: '{duration: 1 h, target: 5}' }, 'mission.target', /less than 1/],
  [{ mission: '{duration: 1 h, target: 0}' }, 'mission.target', /more than 0/],
  [{ mission: '{duration: 1 h, DURATION: 2 h}' }, 'mission.DURATION', /twice/],
  [{ memory: '{}' }, 'memory', /size is missing/],
  [{ memory: '{words: 8, capacity: 1 KiB}' }, 'memory.capacity', /not both/],
  [{ memory: '{words: 2^41}' }, 'memory.words', /at most 1099511627776/],
  [{ memory: '{capacity: 5 TiB}' }, 'memory.capacity', /at most 1099511627776 words/],
  [{ memory: '{capacity: 4096}' }, 'memory.capacity', /no unit/],
  [{ memory: '{words: 8, interleave:2}' }, 'memory.interleave:2', /space after the colon/],
  [{ part: '{upsetRate: 4e7 /bit/day}' }, 'part.upsetRate', /at most 1 \/bit\/s/],
  [{ constructor: '1' }, 'constructor', /Unknown key/],
  [{ ['__proto__']: '{name: x}' }, '"__proto__"', /Unknown key/],
  [clusters('[]'), 'part.clusters', /empty/],
  [clusters('[{shape: [X]}]'), 'part.clusters.0.weight', /missing/],
  [clusters('[{shape: [X], weight: 0}]'), 'part.clusters.0.weight', /more than 0/],
  [clusters('[{shape: XX, weight: 1}]'), 'part.clusters.0.shape', /a list of rows/],
  [clusters('[{shape: [..], weight: 1}]'), 'part.clusters.0.shape', /no cell/],
  [clusters(`[{shape: [${'X'.repeat(65)}], weight: 1}]`), 'part.clusters.0.shape', /64 columns/],
])('refuses %j', (changes, key, message) => {
  expect(problemsOf(scenarioText(changes))).toMatchObject([{ key, message: expect.stringMatching(message) }])
})

test.each([
  ['nothing but a comment', '# soon\n', /empty/],
  ['prose', 'Dear reader', /Expected the keys version/],
  ['a repeated key', `${scenarioText()}code: none`, /"code" is given twice/],
  ['two documents', `${scenarioText()}---\n${scenarioText()}`, /second document/],
  ['an open bracket', 'mission: {duration: 1 h\ncode: none', /not valid YAML/],
  ['an unknown tag', 'name: !secret x', /tag/],
  ['an alias without an anchor', 'name: *x', /No anchor &x/],
  ['an alias inside itself', 'a: &a [*a]', /nested/],
  ['many aliases', `a: &a x\nb: [${'*a,'.repeat(101)}]`, /100 aliases/],
  ['many values', `a: &a [${'1,'.repeat(1000)}]\nb: [${'*a,'.repeat(60)}]`, /50000 values/],
  ['deep nesting', `${'['.repeat(40)}${']'.repeat(40)}`, /nested/],
  ['nesting beyond the stack', `${'['.repeat(20000)}${']'.repeat(20000)}`, /nested/],
  ['block nesting beyond the stack', `${'- '.repeat(20000)}x\n- y`, /nested/],
  ['a huge file', '#'.repeat(300000), /limit is 262144/],
  ['a long file of nothing but marks', `[${','.repeat(200000)}`, /over 65536 words, marks and gaps/],
])('refuses %s', (_, text, message) => expect(problemsOf(text)[0].message).toMatch(message))

test('cuts an endless list of problems short', () => {
  const unknown = Object.fromEntries(Array.from({ length: 130 }, (_, index) => [`key${index}`, 1]))
  expect(problemsOf(scenarioText(unknown)).slice(100)).toEqual([{ message: 'And 30 more.' }])
})

test('damaged text gives a scenario or problems in our own words, and nothing else', () => {
  const debris = fc.constantFrom(
    ...'{}[]:,-#&*!|>"\'%?\n\t 09X.',
    '',
    ': ',
    '\n  ',
    'null',
    '1e999',
    '!!set ',
  )
  const edit = fc.tuple(
    fc.nat(300),
    fc.nat(12),
    fc.oneof(debris, fc.string({ unit: 'binary', maxLength: 3 })),
  )
  const originals = fc.constantFrom(...['square-clusters', 'at-once', 'unscrubbed'].map(fixture))
  const property = fc.property(
    originals,
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    (original, edits) => {
      const text = edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        original,
      )
      for (const { message } of problemsOf(text))
        expect(message).not.toMatch(/^$|^Invalid |undefined|\[object/)
    },
  )
  fc.assert(property, { seed: 3, numRuns: 1500 })
})
