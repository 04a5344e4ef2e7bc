import { InputError } from '@shared/base/errors/input-error'
import { type Edit, editScenario, type KeyPath } from '@shared/base/yaml/edit'
import { dramKeys } from '@shared/memory/dram-keys'
import { parseScenario } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { presetOf, textOf, tryReading, valueAt } from './form-data'
import { dataBits, fittingDevices, moduleOf, writeSize } from './memory-size'
import { type Change, listing } from './side-effects'
import { checkSpec } from './spec-draft'

export const DRAM_KEYS = Object.keys(dramKeys)
export const ARRAY_KEYS = ['capacity', 'words', 'wordsPerRow', 'placement']

const SIZE_KEYS = ['capacity', 'words', 'devices', 'deviceWidth', 'banks', 'rows', 'columns', 'ranks']
const MODULE_CODE = { spec: 'hsiao:k=64', n: 72, k: 64 }
/** For a memory whose size cannot be read: 4 MiB. */
const USUAL_BITS = 2 ** 25

/** A change to or from DRAM, kept so that the way back can restore what it took. */
export interface Crossing {
  before: string
  after: string
  /** The keys that it changed. */
  paths: KeyPath[]
}

/** The last change each way. */
export interface Crossings {
  toDram?: Crossing
  fromDram?: Crossing
}

interface Option {
  edits: Edit[]
  notes: string[]
}

const NOTHING: Option = { edits: [], notes: [] }
const option = (note: string, ...edits: Edit[]): Option => ({ edits, notes: [note] })
const inMemory = (key: string): KeyPath => ['memory', key]
const isSize = ([section, key]: KeyPath): boolean => section === 'memory' && SIZE_KEYS.includes(String(key))

/**
 * The least change that gives a valid scenario of this technology and the same capacity or, if none is valid, the
 * least change. What an earlier crossing took comes back, unless the user has changed it since.
 */
export function changeTechnology(
  source: ScenarioSource,
  technology: string,
  crossings: Crossings = {},
): Change & { crossings: Crossings } {
  const chosen: Edit = [inMemory('technology'), technology]
  const written = tryReading(source.text)
  const wasDram = textOf(valueAt(written, chosen[0])).toLowerCase() === 'dram'
  const plain = editScenario(source.text, [chosen])
  if (wasDram === (technology === 'dram')) return { text: plain, notes: [], crossings }

  const last = wasDram ? crossings.toDram : crossings.fromDram
  const foreign = wasDram ? DRAM_KEYS : ARRAY_KEYS
  const given = foreign.map(inMemory).filter((path) => valueAt(written, path) !== undefined)
  const layout = given.filter((path) => !isSize(path))
  const leaving: Option = {
    edits: [chosen, ...given.map((path): Edit => [path, undefined])],
    notes: listing('Set aside', written, layout),
  }
  const fresh = (start: Option): Option[] => {
    const left = tryReading(editScenario(source.text, start.edits))
    const bits = dataBits(source)
    return combine([[start], ...(wasDram ? fromDram(left, bits, technology) : toDram(source, left, bits))])
  }
  const back = last && wayBack(source, last, foreign)
  const candidates = [
    ...(back?.withSize ? combine([[leaving], [back.withSize]]) : []),
    ...(back ? combine([[leaving], [back.withoutSize]]).flatMap(fresh) : []),
    ...fresh(leaving),
  ]
  // With nothing edited in between, the earlier text itself comes back, with its comments and its order of keys.
  const untouched = last && plain === editScenario(last.after, [chosen])
  const { edits, notes } = untouched ? candidates[0] : (leastValid(source, candidates) ?? candidates[0])
  const text = untouched ? editScenario(last.before, [chosen]) : editScenario(source.text, edits)
  const crossing = { before: source.text, after: text, paths: edits.slice(1).map(([path]) => path) }
  return { text, notes, crossings: { ...crossings, [wasDram ? 'fromDram' : 'toDram']: crossing } }
}

/** Every way to take one option of each step, from the least change. */
function combine(steps: Option[][]): Option[] {
  return steps.reduce((sofar, options) =>
    sofar.flatMap(({ edits, notes }) =>
      options.map((next) => ({ edits: [...edits, ...next.edits], notes: [...notes, ...next.notes] })),
    ),
  )
}

/** Restores the keys that still are as a crossing left them. The size comes back only if it has not changed. */
function wayBack(
  source: ScenarioSource,
  last: Crossing,
  foreign: string[],
): { withSize?: Option; withoutSize: Option } {
  const [before, after, now] = [last.before, last.after, source.text].map(tryReading)
  const same = (a: unknown, b: unknown, path: KeyPath): boolean =>
    textOf(valueAt(a, path)) === textOf(valueAt(b, path))
  const paths = [...new Map(last.paths.map((path) => [path.join('.'), path])).values()].filter(
    (path) => !foreign.includes(String(path[1])) && !same(before, now, path) && same(after, now, path),
  )
  const restoring = (some: KeyPath[]): Option => {
    const back = some.filter((path) => valueAt(before, path) !== undefined)
    const gone = some.filter((path) => !back.includes(path))
    return {
      edits: some.map((path): Edit => [path, valueAt(before, path)]),
      notes: [...listing('Restored', before, back), ...listing('Set aside', now, gone)],
    }
  }
  const sameSize =
    paths.some(isSize) &&
    SIZE_KEYS.every((key) => same(after, now, inMemory(key))) &&
    (same(after, now, ['code']) || dataBits(source) === undefined)
  return {
    withSize: sameSize ? restoring(paths) : undefined,
    withoutSize: restoring(paths.filter((path) => !isSize(path))),
  }
}

function sizeNote(before: number | undefined, after: number): string {
  if (before === undefined) return `The size could not be read, so the capacity is now ${writeSize(after)}.`
  return before === after
    ? `The capacity stays ${writeSize(after)}.`
    : `The capacity is rounded up to ${writeSize(after)}.`
}

/** Each step lists its options, from the least change. */
function toDram({ attachments }: ScenarioSource, written: unknown, bits: number | undefined): Option[][] {
  const spec = textOf(valueAt(written, ['code']))
  const code = checkSpec(spec, attachments).code ?? MODULE_CODE
  const interleave = Number(valueAt(written, inMemory('interleave'))) || 1
  const wordsPerRead = Number(valueAt(written, inMemory('wordsPerRead'))) || 1
  const module = (devices: number, { n, k }: { n: number; k: number }): Option => {
    const words = Math.ceil((bits ?? USUAL_BITS) / k)
    return option(
      `The memory is now a module of ${devices} x4 devices. ${sizeNote(bits, words * k)}`,
      ...Object.entries(moduleOf(words, n, devices, [interleave, wordsPerRead])).map(([key, value]): Edit => [
        inMemory(key),
        value,
      ]),
    )
  }
  const recoded = option(`The code did not fit a module, and is ${MODULE_CODE.spec} until you leave DRAM.`, [
    ['code'],
    MODULE_CODE.spec,
  ])
  const hasCheckPart = valueAt(written, ['checkPart']) !== undefined
  return [
    [
      ...fittingDevices(code.n).map((devices) => module(devices, code)),
      ...combine([[module(18, MODULE_CODE)], [recoded]]),
    ],
    [hasCheckPart ? option('The check part is set aside.', [['checkPart'], undefined]) : NOTHING],
    [NOTHING, option('The interleave is now 1.', [inMemory('interleave'), undefined])],
  ]
}

const USUAL_PARTS: Record<string, string> = { mram: 'ageing-mram', nand: 'worn-nand' }

function fromDram(written: unknown, bits: number | undefined, technology: string): Option[][] {
  const capacity = bits ?? USUAL_BITS
  const before = presetOf(written, 'part')?.name ?? 'The part'
  const presets = [...new Set([USUAL_PARTS[technology] ?? 'sram-on-ground', 'sram-on-ground'])]
  return [
    [option(sizeNote(bits, capacity), [inMemory('capacity'), writeSize(capacity)])],
    [
      NOTHING,
      option(
        "The part's faults of DRAM devices are set aside.",
        [['part', 'faultRates'], undefined],
        [['part', 'interrupts'], undefined],
      ),
      ...presets.map((name) =>
        option(`${before} needed DRAM, so the part is now ${name}.`, [['part'], name]),
      ),
    ],
  ]
}

/** The first option that leaves no problem but those that the scenario has already. */
function leastValid(source: ScenarioSource, options: Option[]): Option | undefined {
  const known = problemsOf(source)
  return options.find(({ edits }) =>
    problemsOf({ ...source, text: editScenario(source.text, edits) }).every((one) => known.includes(one)),
  )
}

function problemsOf(source: ScenarioSource): string[] {
  try {
    parseScenario(source)
    return []
  } catch (error) {
    if (error instanceof InputError) return error.problems.map(({ key, message }) => `${key}: ${message}`)
    throw error
  }
}
