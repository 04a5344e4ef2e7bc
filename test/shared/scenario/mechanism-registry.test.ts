import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { mechanisms, scrubCanHarm } from '@shared/mechanisms/registry'
import { parseScenario } from '@shared/scenario/parse'

const byFolder = (found) =>
  Object.fromEntries(Object.entries(found).map(([path, value]) => [path.split('/').at(-2), value]))
const declared = byFolder(
  import.meta.glob('../../../src/shared/mechanisms/*/index.ts', { eager: true, import: 'mechanism' }),
)
const modelled = byFolder(
  import.meta.glob('../../../src/main/simulation/mechanisms/*/index.ts', { eager: true, import: 'model' }),
)
const foldersIn = (path) =>
  readdirSync(path, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []))
const inOrder = (found) => Object.keys(found).sort((a, b) => found[a].order - found[b].order)

test('each mechanism has a folder in both processes', () => {
  const folders = foldersIn('src/shared/mechanisms').sort()
  expect(Object.keys(declared).sort()).toEqual(folders)
  expect(foldersIn('src/main/simulation/mechanisms').sort()).toEqual(folders)
})

test('a mechanism has fault sources if, and only if, it can make a part fail', () => {
  const failing = Object.keys(declared).filter(
    (name) => declared[name].statedBy.length > 0 || declared[name].failsAnyway,
  )
  expect(Object.keys(modelled).sort()).toEqual(failing.sort())
})

test.each([
  ['keys', mechanisms.map(({ order }) => order)],
  ['inputs', mechanisms.map(({ order, inputOrder = order }) => inputOrder)],
  ['sources', Object.values(modelled).map(({ order }) => order)],
])('no two mechanisms share a place among the %s', (_, places) => {
  expect(new Set(places).size).toBe(places.length)
})

test('no two mechanisms share a key', () => {
  const keys = mechanisms.flatMap((mechanism) => Object.keys(mechanism.keys))
  expect(keys).toEqual([...new Set(keys)])
})

test('the released sources keep their order, on which seeded figures depend', () => {
  const released = [
    'upsets',
    'stuck-cells',
    'intermittent-cells',
    'breakdown',
    'sensing',
    'retention',
    'read-disturb',
    'write-errors',
    'device-faults',
    'interrupts',
  ]
  expect(inOrder(modelled).slice(0, released.length)).toEqual(released)
})

test.each([
  ['upsetRate: 1e-9 /bit/day, stuckRate: 1e-9 /bit/day, retentionRate: 1e-9 /bit/day', false],
  ['upsetRate: 1e-9 /bit/day, writeErrorRate: 0', false],
  ['writeErrorRate: 1e-9', true],
  ['retentionRate: 1e-9 /bit/day, wear: {scale: 3000, exponent: 2}', true],
  ['intermittent: {rate: 1e-9 /bit/day, duration: 1 s}', true],
])('whether scrubbing can harm a part with %s is %s', (keys, harms) => {
  const text = `{version: 1, mission: {duration: 1 day}, memory: {words: 64}, code: "hsiao:k=32", scrub: none, part: {${keys}}}`
  expect(scrubCanHarm(parseScenario({ text }).part)).toBe(harms)
})
