// Lasting faults. A word is drawn evenly and given N of them over its whole life:
//
//   weight = words · Poisson(N; m) · ∏ (rate share / chance drawn) · P(this failure is the word's first)
//
// The last factor is 1 without transient faults. With them, it comes from hazard.ts.
import type { Random } from '@shared/base/math/random'
import { withoutIdleScrubs } from '../fate/scrub-writes'
import { byArrival } from '../faults/fault'
import { chanceOf, drawEvents, exposureOf } from './events'
import { drawHazard, firstOf } from './hazard'
import type { Plan, Stratum } from './plan'
import type { Hit, Sample } from './tally'
import { firstFailure, NO_CONTEXT } from './window'

/** Estimates the number of words that get `count` lasting faults, and fail while they hold any. */
export function sampleWord(
  plan: Plan,
  { count, orMore, withTransients = false }: Stratum,
  sample: Sample,
  random: Random,
): void {
  const { model, lasting, transient, until } = plan
  const { space, realization, prover, reader, schedule } = model
  realization.key = plan.key ?? random.int32()
  const word = random.below(space.words)
  const exposure = exposureOf(lasting, word, 0, until)
  const chance = chanceOf(exposure, count, orMore)
  if (chance === 0) return
  const events = drawEvents(exposure, count, orMore, random)
  events.faults = withoutIdleScrubs(model, events.faults, NO_CONTEXT)
  const weight = space.words * chance * events.weight
  if (!withTransients) sample.noteRisk(prover.riskOf(events.kinds), weight)

  const alone = firstFailure(plan, exposure, events.faults, NO_CONTEXT, random)
  if (!alone && !withTransients) return
  const hits: Hit[] = alone ? [{ failure: alone, weight: 1 }] : []
  const own = events.faults.sort(byArrival)
  let end = alone?.at ?? until
  // Each stretch between two arrivals is searched apart, since each arrival lowers what it takes to fail.
  for (let index = 0; transient.length > 0 && index < own.length && own[index].at <= end; index++) {
    const [from, to] = [own[index].at, own[index + 1]?.at ?? until]
    const showing = own
      .slice(0, index + 1)
      .filter((fault) => schedule.writes || reader.shows(word, [fault], 0))
    const found = drawHazard(
      plan,
      {
        box: [word],
        kinds: showing.map(({ kind }) => kind),
        from,
        to: Math.min(to, end),
        context: (other) => (other === word ? own : []),
        owns: (window) => window.end > from && window.end <= to,
        explains: () => true,
      },
      (risk, share) => withTransients && sample.noteRisk(risk, weight * share),
      random,
    )
    if (!found) return sample.abandon()
    // Before `alone`, so that a transient fault in the same read decides its class.
    hits.unshift(...found)
    for (const hit of found) if (hit.weight === 1) end = Math.min(end, hit.failure.at)
  }
  for (const hit of firstOf(hits).filter(({ failure }) => (failure !== alone) === withTransients))
    sample.add({ ...hit, weight: weight * hit.weight, drawn: [...own, ...(hit.drawn ?? [])] })
}
