import { InputError, requireWhole } from '@shared/base/errors/input-error'
import { countLimits } from '@shared/base/math/count-limits'
import { formatCount, formatNumber } from '@shared/base/numbers/format'
import { cellReader, isNumeric } from '@shared/base/tables/cells'
import { lineProblem } from '@shared/base/tables/lines'
import type { Counted, MeasuredPoint, Particle } from '../rate'
import {
  areaOf,
  type Column,
  type Columns,
  countedBy,
  fluenceScale,
  particleOf,
  unitProblem,
} from './columns'
import { LESS_THAN, readRunTable, type WrittenRun } from './run-table'

export interface Measurements {
  particle: Particle
  points: MeasuredPoint[]
  /** As the caller or a heading says. */
  counts?: Counted
  notes: string[]
}

export interface MeasurementOptions {
  /** Of the two columns of a table whose header gives none. */
  units?: string[]
  /** Of the device that was tested. */
  bits?: number
  counts?: Counted
}

type CellReader = ReturnType<typeof cellReader>

const MOST_RUNS = 1000
const MOST_COUNTED = 1e12
/** A cross-section that was rounded to two digits is off by up to 5 %. */
const ROUNDING = 0.06
const GIVE_BITS = 'Give the number of bits that were tested (--bits).'

/** Cross-sections per bit, from a table of them, of those per device, or of counts with fluences. */
export function readMeasurements(text: string, options: MeasurementOptions = {}): Measurements {
  const { units, bits } = options
  if (bits !== undefined) requireWhole('The number of bits', bits, 1)
  const { columns, runs, notes } = readRunTable(text, units, options.counts)
  if (runs.length > MOST_RUNS) throw new InputError(`Expected at most ${MOST_RUNS} points to fit.`)
  const { particle, scale } = particleOf(columns.x)
  const read = cellReader(
    runs.flatMap(({ x, crossSection = '' }) => [x, crossSection.replace(LESS_THAN, '')]),
  )
  const xs = runs.map(({ line, x }) => {
    const value = read(x, line) * scale
    if (!(value > 0 && value <= 1e9)) throw lineProblem(line, 'Expected an LET or energy above 0, up to 1e9.')
    return value
  })

  const { source, values } = readValues(columns, runs, read, bits, notes)
  const points = values.map((value, index) => {
    if (!(value.crossSection >= 0 && value.crossSection <= 100))
      throw lineProblem(
        runs[index].line,
        'Expected no negative cross-section, and none over 100 cm² per bit.',
      )
    return { x: xs[index], ...value }
  })
  const headed = countedBy(source)
  if (headed && options.counts && headed !== options.counts)
    throw new InputError(`The column "${source.heading}" counts ${headed}, and not ${options.counts}.`)
  return { particle, points, counts: options.counts ?? headed, notes }
}

type Value = Omit<MeasuredPoint, 'x'>

/** Counts say more than cross-sections do, unless the lab has corrected those for something. */
function readValues(
  { crossSection, counts, countProblem }: Columns,
  runs: WrittenRun[],
  read: CellReader,
  bits: number | undefined,
  notes: string[],
): { source: Column; values: Value[] } {
  const perBit = crossSection ? scalePerBit(crossSection, bits, notes) : 0
  if (counts && bits) {
    const exposure = fluenceScale(counts.fluence)! * bits
    const values = runs.map((run) => countedValue(run, read, exposure))
    const stated = runs.map(({ line, crossSection: cell = '' }) =>
      isNumeric(cell) ? read(cell, line) * perBit : undefined,
    )
    const odd = values.findIndex(
      ({ count, crossSection }, at) =>
        count && Math.abs((stated[at] ?? crossSection) / crossSection - 1) > ROUNDING,
    )
    if (odd < 0) return { source: counts.count, values }
    const [given, derived] = [stated[odd]!, values[odd].crossSection].map((value) => formatNumber(value))
    notes.push(
      `The counts were not used: line ${runs[odd].line} states ${given} cm²/bit, but its count gives ${derived}. Check the number of bits and the fluence.`,
    )
  } else if (!crossSection)
    throw new InputError(`The table counts the upsets of a whole device. ${GIVE_BITS}`)
  else if (counts) notes.push(`The counts were not used, so there are no error bars. ${GIVE_BITS}`)
  else if (countProblem) notes.push(`The counts were not used. ${countProblem}`)
  else if (bits && areaOf(crossSection.heading)!.per === 'bit')
    notes.push('The number of bits was not used: the table is per bit, and has no counts with fluences.')

  const values = runs.map(({ line, crossSection: cell = '' }): Value => {
    const value = read(cell.replace(LESS_THAN, ''), line) * perBit
    return LESS_THAN.test(cell) && value > 0 ? { crossSection: 0, high: value } : { crossSection: value }
  })
  return { source: crossSection!, values }
}

function scalePerBit({ heading }: Column, bits: number | undefined, notes: string[]): number {
  const area = areaOf(heading)
  const examples = '"Cross-section (cm2/bit)" or "Cross-section (cm2/device)"'
  if (!area) throw new InputError(unitProblem(heading, 'the second column', examples))
  if (area.per === 'bit') return area.scale
  const name = `"${heading.slice(0, 80)}"`
  if (!bits)
    throw new InputError(
      area.per === 'device'
        ? `${name} is per device. ${GIVE_BITS}`
        : `${name} may be per bit or per device. If per bit, write "cm2/bit". If per device: ${GIVE_BITS}`,
    )
  if (area.per === 'unsaid') notes.push(`${name} was taken to be per device, of ${formatCount(bits)} bits.`)
  return area.scale / bits
}

function countedValue(
  { line, count: cell = '', fluence = '' }: WrittenRun,
  read: CellReader,
  scale: number,
): Value {
  // A count is whole, so a mark before three digits groups thousands.
  const grouped = /^[1-9]\d{0,2}(,\d{3})+$/.test(cell)
  const count = /^<\s*1$/.test(cell) ? 0 : read(grouped ? cell.replaceAll(',', '') : cell, line)
  if (!(Number.isInteger(count) && count >= 0 && count <= MOST_COUNTED))
    throw lineProblem(line, `Expected a whole number of upsets from 0 to 1e12, not "${cell.slice(0, 40)}".`)
  const exposure = read(fluence, line) * scale
  if (!(exposure > 0 && exposure <= 1e40))
    throw lineProblem(line, 'Expected a fluence above 0, and of a real beam.')
  const [low, high] = countLimits(count).map((limit) => limit / exposure)
  return { crossSection: count / exposure, low, high, count, exposure }
}
