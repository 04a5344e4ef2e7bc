import { formatDuration } from '@shared/base/numbers/format'
import { lineProblem } from '@shared/base/tables/lines'
import { time } from '@shared/base/units/time'
import { needsDuration, refuseDuration, spreadEvenly } from './flux-unit'
import type { RateWarning } from './rate'
import { type DataPoint, fluxAbove } from './spectrum'
import { type Block, numberAt } from './spenvis-blocks'

/** The spectrum of one block. A fluence is held as if it had come in one hour. */
export interface Segment {
  block: Block
  points: DataPoint[]
  isFluence: boolean
}

interface Mean {
  points: DataPoint[]
  warnings: RateWarning[]
}

const KEEP_ONE = 'Keep only the block that you want.'

/** The mean flux of the mission: the fluence of all its segments, over their whole time. */
export function missionMean(all: Segment[], givenHours?: number): Mean {
  const segments = withoutRepeats(all)
  const [first] = segments
  if (!segments.every(({ isFluence }) => isFluence)) refuseDuration(givenHours)
  if (segments.length === 1 && !first.isFluence)
    return { points: first.points, warnings: partOfMission(first) }

  const own = ownHours(segments)
  if (!own && segments.some(({ isFluence }) => !isFluence))
    throw lineProblem(
      segments[1].block.line,
      `The file has ${segments.length} segments, but not their lengths (ORB_MJD to ORB_TSE). ${KEEP_ONE}`,
    )
  const stated = own ? sum(own) : sharedHours(segments)
  const hours = givenHours ?? stated
  if (!hours)
    throw needsDuration('IFlux is a fluence, but MIS_DUR does not give the duration of the whole file.')

  const weights = segments.map(({ isFluence }, at) => (isFluence ? 1 : own![at]) / hours)
  const grid = [...new Set(segments.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b)
  const points = grid.map((x): DataPoint => [
    x,
    sum(segments.map(({ points }, at) => weights[at] * fluxAbove(points, x))),
  ])
  const warnings =
    segments.length === 1 ? [spreadEvenly(hours), ...partOfMission(first)] : [averaged(segments, hours, own)]
  if (stated && Math.abs(hours / stated - 1) > 0.01)
    warnings.push({
      text: `The file gives a duration of ${formatDuration(stated)}, but ${formatDuration(hours)} is used as you asked.`,
      factor: Math.max(hours / stated, stated / hours),
    })
  return { points, warnings }
}

/** A block for the whole mission, beside those of its segments, would count everything twice. */
function withoutRepeats(all: Segment[]): Segment[] {
  const count = numberAt(all[0].block, 'MIS_NTR')
  if (all.length === 1) return all
  const undated = all.filter(({ block }) => !segmentHours(block))
  if (undated.length === 1 && all.length === count + 1) return undated
  if (!(all.length > count)) return all
  const fluences = all.map(
    ({ block, points, isFluence }) =>
      points[0][1] * (isFluence ? 1 : (segmentHours(block) ?? missionHours(block) ?? NaN)),
  )
  const whole = fluences.findIndex((fluence) => Math.abs(sum(fluences) - 2 * fluence) <= 0.01 * fluence)
  if (all.length === count + 1 && whole >= 0) return all.filter((_, at) => at !== whole)
  throw lineProblem(
    all[1].block.line,
    `The file has ${all.length} such spectra, but MIS_NTR is ${count}. ${KEEP_ONE}`,
  )
}

/** MIS_DUR is the length of the mission. Only where it differs between blocks can it be that of each. */
function ownHours(segments: Segment[]): number[] | undefined {
  const dated = segments.map(({ block }) => segmentHours(block))
  if (dated.every((hours) => hours !== undefined)) return dated
  const stated = segments.map(({ block }) => missionHours(block))
  return stated.every((hours) => hours !== undefined) && new Set(stated).size > 1 ? stated : undefined
}

function sharedHours(segments: Segment[]): number | undefined {
  const [{ block }] = segments
  const whole = segments.length === 1 || segments.length === numberAt(block, 'MIS_NTR')
  return whole ? missionHours(block) : undefined
}

/** Not ORB_DUR, which is only the stretch of orbit that was sampled. */
function segmentHours(block: Block): number | undefined {
  const days = numberAt(block, 'ORB_TSE') - numberAt(block, 'ORB_MJD')
  return days > 0 && Number.isFinite(days) ? 24 * days : undefined
}

function missionHours(block: Block): number | undefined {
  const hours = time.convert(numberAt(block, 'MIS_DUR'), block.keys.get('MIS_DUR')?.[1] ?? '')
  return hours && hours > 0 && Number.isFinite(hours) ? hours : undefined
}

function partOfMission({ block }: Segment): RateWarning[] {
  const count = numberAt(block, 'MIS_NTR')
  if (!(count > 1 && segmentHours(block))) return []
  return [{ text: `The file holds only one of the mission's ${count} segments.`, factor: 2 }]
}

function averaged(segments: Segment[], hours: number, own?: number[]): RateWarning {
  const lengths = own ? ` (${own.map((each) => formatDuration(each)).join(', ')})` : ''
  const count = numberAt(segments[0].block, 'MIS_NTR')
  const text =
    `The spectrum is the mean of ${segments.length}${count > segments.length ? ` of the ${count}` : ''} mission segments${lengths} over ${formatDuration(hours)}. ` +
    'Upsets pile up in a word more often in the harshest segment than this mean rate gives.'
  return { text, factor: 2 }
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0)
}
