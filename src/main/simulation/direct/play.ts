// One mission of the direct engine. Faults are drawn at their own rates, so nothing is weighted. Time is never stepped
// through: only the words that were hit are looked at, and only at their next read.
import type { Random } from '@shared/base/math/random'
import { asLineIsRead, lineOf } from '../fate/line-fate'
import { overlapsFrom } from '../fate/overlaps'
import { fateOfOverlap, type Forecast, withRegions } from '../fate/region-fate'
import { compareFailures, type Failure, fateOf } from '../fate/word-fate'
import { byArrival, type Fault, inWord, type Region } from '../faults/fault'
import { expectedEvents } from '../model/model'
import type { Arrivals } from './fault-stream'
import { type Mission, type Planted, WORK_PER_BOX } from './mission'

const WORK_PER_OVERLAP = 10
/** With more events than this before a read, only those of the line that is read are drawn. */
const MOST_EVENTS_AHEAD = 200

/**
 * Plays one mission to its first failure. After each span of faults, the fate of every word that was hit is
 * forecast as if no more came; the earliest failure forecast is then checked against the faults that do come.
 */
export function playMission(mission: Mission, random: Random, planted?: Planted): Failure | undefined {
  mission.start(random, planted)
  const { stream } = mission
  /** Forecasts dated past the faults drawn so far: a later write is to make stuck cells wrong. */
  let waiting: Forecast[] | undefined
  while (!stream.ended) {
    const from = stream.time
    const { regions } = mission.advance(from)
    if (mission.suspects.length === 0 && !waiting && areHarmless(mission, regions)) continue

    const words = new Set(mission.suspects)
    if (regions.length > 0) {
      for (const { word } of mission.damaged.all()) if (mission.isCovered(word, regions)) words.add(word)
    }
    const forecasts = forecastOverlaps(mission, regions)
    if (waiting) forecasts.push(...waiting.filter(({ word }) => !words.has(word)))
    for (const word of words) {
      const timeline = mission.faultsOf(word)
      const failure = fateOf(mission.model, word, timeline, from, mission.until)
      if (failure) forecasts.push({ ...failure, timeline })
    }

    waiting = undefined
    for (const forecast of forecasts.sort(compareFailures)) {
      if (forecast.at > stream.time) (waiting ??= []).push(forecast)
      else {
        const failure = confirm(mission, forecast, from)
        if (failure) return failure
      }
    }
  }
  return undefined
}

/** Whether no large fault arrived, or just one that is harmless alone and finds the memory whole. */
function areHarmless({ model, regions, damaged }: Mission, arrived: readonly Region[]): boolean {
  if (arrived.length === 0) return true
  return regions.length === 1 && damaged.all().length === 0 && model.prover.isHarmlessAlone(arrived[0].kind)
}

function forecastOverlaps(mission: Mission, arrived: readonly Region[]): Forecast[] {
  const { model, regions, until } = mission
  const forecasts: Forecast[] = []
  if (arrived.length === 0) return forecasts
  for (const overlap of overlapsFrom(model, regions, regions.length - arrived.length)) {
    if (forecasts.some(({ at }) => at < overlap.regions[0].at)) break
    mission.work += WORK_PER_OVERLAP + WORK_PER_BOX * regions.length
    const forecast = fateOfOverlap(model, overlap, (word) => mission.faultsOf(word), until)
    if (forecast) forecasts.push(forecast)
  }
  return forecasts
}

/** Those of a line, from the faults drawn so far up to a time. */
function faultsToCome(mission: Mission, line: number[], to: number): Fault[] {
  const { model, stream } = mission
  const later: Fault[] = []
  const take = ({ faults, regions }: Arrivals): void => {
    mission.work += faults.length + regions.length
    for (const one of line)
      for (const fault of withRegions(model, one, inWord(faults, one), regions)) later.push(fault)
  }
  if (to <= stream.time) return later
  if (!mission.repeatable && expectedEvents(model, stream.time, to) > MOST_EVENTS_AHEAD)
    take(stream.foresee(line, to))
  else for (const ahead = stream.fork(); ahead.time < to && !ahead.ended;) take(ahead.next())
  return later
}

/** A hit before the read can change what it returns, or mend the word by toggling a cell back. */
function confirm(mission: Mission, forecast: Forecast, from: number): Failure | undefined {
  const { model, until } = mission
  const { word, readAt, timeline, extraRead } = forecast
  const line = lineOf(model, word)
  const later = faultsToCome(mission, line, readAt)
  const own = inWord(later, word)
  const failure =
    own.length === 0
      ? forecast
      : fateOf(
          model,
          word,
          [...timeline, ...own].sort(byArrival),
          Math.max(from, forecast.at),
          until,
          extraRead,
        )
  if (!failure || failure.at > forecast.at) return undefined
  return asLineIsRead(model, failure, (other) => [...mission.faultsOf(other), ...inWord(later, other)])
}
