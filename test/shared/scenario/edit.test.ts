import { editScenario } from '@shared/base/yaml/edit'
import { expect, it } from 'vitest'
import { parse } from 'yaml'

it('keeps comments and the spelling of keys', () => {
  const text = '# Top\nScrub:\n  # Why\n  PERIOD: 1 h # try less\ncode: none\n'
  expect(editScenario(text, [[['scrub', 'period'], '2 h']])).toBe(text.replace('1 h', '2 h'))
})

it('makes the sections that a key needs, beside a preset and in place of "none"', () => {
  const edits = [
    [['scrub', 'period'], '1 h'],
    [['part', 'stuckRate'], '1e-9 /bit/day'],
    [['workload', 'reads'], '1 /s'],
    [['name'], undefined],
    [['absent', 'key'], undefined],
  ]
  expect(parse(editScenario('name: x\nscrub: none\npart: cots\n', edits))).toEqual({
    scrub: { period: '1 h' },
    part: { preset: 'cots', stuckRate: '1e-9 /bit/day' },
    workload: { reads: '1 /s' },
  })
})

it('leaves JSON as JSON, and text as text', () => {
  expect(JSON.parse(editScenario('{"name": "a"}', [[['name'], 'b: [#']]))).toEqual({ name: 'b: [#' })
  expect(parse(editScenario('name: a', [[['name'], 'b: [#']]))).toEqual({ name: 'b: [#' })
})

it('writes numbers as typed, and respells no others', () => {
  expect(editScenario('name: 007\na: 1e4\n', [[['b'], '1e-4']])).toBe('name: 007\na: 1e4\nb: 1e-4\n')
  expect(parse(editScenario('a: b', [[['a'], 'null']]))).toEqual({ a: 'null' })
  expect(editScenario('a: b\n', [[['c'], [{ shape: ['XX'], weight: 2 }]]])).toBe(
    'a: b\nc:\n  - { shape: [ XX ], weight: 2 }\n',
  )
})

it("keeps the comment of a preset's name", () => {
  expect(editScenario('part: cots # why\n', [[['part', 'name'], 'x']])).toBe(
    'part:\n  # why\n  preset: cots\n  name: x\n',
  )
})

it('changes an alias without its anchor', () => {
  expect(parse(editScenario('a: &p { x: y }\nb: *p\n', [[['b', 'x'], 'z']]))).toEqual({
    a: { x: 'y' },
    b: { x: 'z' },
  })
})

it.each([
  ['within an anchor', ['a', 'x'], 'z', { x: 'z', w: 'v' }],
  ['that is an anchor', ['a', 'w'], 'z', { x: 'y', w: 'z' }],
  ['that holds anchors', ['a'], 'z', 'z'],
  ['by removing it', ['a'], undefined, undefined],
])('changes a key %s, and no other', (_, path, value, a) => {
  const text = 'a: &p { x: y, w: &q v }\nb: *p # shared\nc: *q\nd: &r s\ne: *r\n'
  const edited = editScenario(text, [[path, value]])
  expect(parse(edited)).toEqual({ a, b: { x: 'y', w: 'v' }, c: 'v', d: 's', e: 's' })
  expect(edited).toContain('# shared')
  expect(edited).toContain('e: *r')
})

it('refuses an alias within its own anchor', () => {
  expect(() => editScenario('a: &p { x: *p }', [[['a', 'y'], 1]])).toThrow(/nested/)
})

it('keeps a value with commas between braces whole', () => {
  const text = 'memory: {words: 1,048,576, interleave: 2} # big\ncode: hsiao\n'
  const edited = editScenario(text, [[['memory', 'interleave'], 4]])
  expect(parse(edited).memory).toEqual({ words: '1,048,576', interleave: 4 })
  expect(edited).toContain('# big')
  expect(parse(editScenario(text, [[['memory', 'words'], 8]])).memory).toEqual({ words: 8, interleave: 2 })
})
