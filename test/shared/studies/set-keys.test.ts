import { parseScenario } from '@shared/scenario/parse'
import { setKeys } from '@shared/studies/common/set-keys'
import { parseValues } from '@shared/studies/common/values'
import { sweepableKeys } from '@shared/studies/sweep/keys'
import { describe, expect, test } from 'vitest'

const HEAD =
  'version: 1\nmission: {duration: 1 year}\nmemory: {words: 1,048,576}\ncode: hsiao:k=32\nscrub: {period: 1 h, pass: 15 min}\n'
const set = (settings, rest = 'part: cots-sram-in-leo') =>
  parseScenario(setKeys({ text: HEAD + rest }, settings))

describe('setKeys', () => {
  test('keeps the capacity under another code, and the pass at its share of the period', () => {
    const { memory, scrub } = set({ code: 'hsiao:k=64', 'Scrub.Period': '2 h' })
    expect(memory.words).toBe(2 ** 19)
    expect(scrub).toEqual({ period: 2, pass: 0.5 })
  })

  test('a capacity takes the place of words, whatever the code', () => {
    expect(set({ 'memory.capacity': '1 KiB', code: 'hsiao:k=64' }).memory.words).toBe(128)
  })

  test("changes one entry of a preset's list, and keeps the others and the preset's other keys", () => {
    const { part } = set({ 'part.clusters.0.weight': '12.6', 'part.clusters.2.shape': '[XXX]' })
    expect(part.clusters.map(({ cells }) => cells.length)).toEqual([1, 2, 3, 2])
    expect(part.clusters[0].weight).toBeCloseTo(12.6 / 14, 12)
    expect(part.upsetRate * 24e7).toBeCloseTo(4.04, 12)
    expect(part.source).toContain('set by the scenario: clusters')
  })

  test.each([
    'part: &p {upsetRate: 1e-6 /bit/h}\ncheckPart: *p',
    'part: {upsetRate: &r 1e-6 /bit/h}\ncheckPart: {upsetRate: *r}',
  ])('an edit does not travel along an alias', (parts) => {
    const { part, checkPart } = set({ 'part.upsetRate': '1e-3 /bit/h' }, parts)
    expect(part.upsetRate / 1e-3).toBeCloseTo(1)
    expect(checkPart!.upsetRate / 1e-6).toBeCloseTo(1)
  })

  test.each([
    [{ 'part.clusters.4.weight': '1' }, 'numbered from 0 to 3'],
    [{ 'part.clusters.weight': '1' }, 'numbered from 0 to 3'],
    [{ 'part.cost': 'none' }, 'comes from a preset'],
    [{ 'scrub.perod': 'none' }, 'no such key'],
    [{ 'scrub..period': '1 h' }, 'Expected a key'],
    [{ 'scrub.period': '10' }, /^scrub.period: "10" has no unit/],
  ])('refuses %j', (settings, message) => expect(() => set(settings)).toThrow(message))
})

test('the keys on offer include those of presets, and none without effect', () => {
  const keys = sweepableKeys({ text: `${HEAD}part: cots-sram-in-leo` })
  expect(keys).toEqual(expect.arrayContaining(['scrub.pass', 'memory.interleave', 'part.clusters.3.weight']))
  expect(keys.join(' ')).not.toMatch(/version|cost|source|shape/)
})

describe('parseValues', () => {
  test.each([
    ['1 min, 1h', ['1 min', '1h']],
    ['hsiao:k=32,bch:k=32,t=2,none', ['hsiao:k=32', 'bch:k=32,t=2', 'none']],
    ['[X, X],"0..3","a,b"', ['[X, X]', '0..3', 'a,b']],
    ['1024..16384:5', ['1024', '2048', '4096', '8192', '16384']],
    ['1e-8 /bit/day..1e-6 /bit/day:3', ['1e-8 /bit/day', '1e-7 /bit/day', '1e-6 /bit/day']],
    ['1 s..1 h:3,1 day', ['1 s', '1 min', '1 h', '1 day']],
    ['256 KiB..4 MiB:3', ['256 KiB', '1024 KiB', '4 MiB']],
  ])('reads %s', (text, values) => expect(parseValues(text)).toEqual(values))

  test.each([
    ['', 'Expected values'],
    ['1..8', 'number of values'],
    ['0..8:4', 'above zero'],
    ['1 h..4 MiB:3', 'same unit'],
    ['1,048,576', 'Commas part'],
  ])('refuses "%s"', (text, message) => expect(() => parseValues(text)).toThrow(message))
})
