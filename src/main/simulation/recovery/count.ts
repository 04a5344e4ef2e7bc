// Counts the errors of a mission that goes on after them, with the engine that suits. See docs/recovery.md.
import { InputError } from '@shared/base/errors/input-error'
import { Z95 } from '@shared/base/math/intervals'
import type { RunOptions } from '@shared/results/run'
import { inOrder } from '@main/jobs/in-order'
import { batches, batchSize } from '../direct/batches'
import { expectedEvents } from '../model/model'
import type { RunContext } from '../model/run-context'
import { costOfSample, countedIn } from './by-missions'
import { type Amount, type Counted, downShareOf, mayMissAvailability, widthOf, ZERO } from './counted'
import { hasLastingFaults } from './errors'
import { CountSurvey } from './survey'
import { addTally, emptyTally } from './tally'
import { countedMissionsTask } from './tasks'

/** Fewer say too little about their own spread. Lasting faults make missions far less alike, and ask for more. */
const [ENOUGH_MISSIONS, ENOUGH_WITH_LASTING] = [30, 100]
/** What must be played before the time limit, for any interval. */
const FEWEST_MISSIONS = 5
const MOST_IN_BATCH = 500
/** In faults played: what missions may cost in place of samples, and for a figure that does not decide when to stop. */
const [AFFORDABLE, SIDE_BUDGET] = [2e8, 1e6]

export interface Counting extends Counted {
  /** Whether the time limit ended the work. */
  late: boolean
  /** Whether it did so before the intervals could be trusted. */
  thin?: boolean
  /** Why the direct engine counted, where the rare one was tried. */
  referral?: string
}

export async function countErrors(context: RunContext, engine: RunOptions['engine']): Promise<Counting> {
  const { model, precision, missions } = context
  if (expectedEvents(model, 0, model.scenario.mission.duration) === 0)
    return { engine: 'direct', samples: 0, due: [ZERO], sdc: [ZERO], recovering: ZERO, late: false }
  if (engine === 'direct' || missions !== undefined) return required(await playMissions(context))

  const survey = await CountSurvey.pilot(context)
  if (!survey.obstacle) await survey.refine(false)
  if (!survey.obstacle && survey.corrections.slack > precision / 2 && missionsDoBetter(context, survey)) {
    const played = await playMissions(context, survey.corrections.counted())
    if (played) return { ...played, referral: 'errors come so often that each recovery changes the next' }
  }
  if (!survey.obstacle) await survey.refine(true)
  const referral = survey.obstacle
  if (referral) return { ...required(await playMissions(context)), referral }
  return { ...survey.corrections.counted(), late: survey.late, thin: survey.isThin }
}

/** Whether missions would reach a narrower interval than the rare engine's corrections allow, at a bearable cost. */
function missionsDoBetter({ model }: RunContext, { corrections }: CountSurvey): boolean {
  const { events, share } = costOfSample(model, false)
  const errorsPerSample = corrections.counted().due[0].value * share
  const samples = Math.max(FEWEST_MISSIONS, (Z95 / corrections.slack) ** 2 / errorsPerSample)
  return samples * (events + 1) < AFFORDABLE
}

/** `sampled` stands in for the figures that it knows better: an SDC or a loss for good may be too rare to be played. */
async function playMissions(context: RunContext, sampled?: Counted): Promise<Counting | undefined> {
  const { model, seed, precision, missions, workers, deadline, resolveSdc, report } = context
  const whole = missions !== undefined
  const total = whole ? Math.max(missions, FEWEST_MISSIONS) : Infinity
  const enough = hasLastingFaults(model) ? ENOUGH_WITH_LASTING : ENOUGH_MISSIONS
  const size = Math.min(batchSize(10 * costOfSample(model, whole).events + 100), MOST_IN_BATCH)
  function* work(): Generator<Parameters<typeof countedMissionsTask.run>[1]> {
    for (const batch of batches(seed, total, size)) yield { ...batch, whole }
  }
  const tally = emptyTally()
  const figures = (): Counted => withNarrowest(countedIn(model, tally), sampled)
  for await (const part of inOrder(workers, countedMissionsTask, model.scenario, work(), deadline)) {
    addTally(tally, part)
    let done = tally.samples / (whole ? total : enough)
    if (!whole && done >= 1) {
      const counted = figures()
      const [[due], [sdc], down] = [counted.due, counted.sdc, downShareOf(counted)]
      const awaited = [due.value > 0 ? due : sdc]
      if (resolveSdc) awaited.push(sdc)
      if (mayMissAvailability(model.scenario.mission, down)) awaited.push(down)
      if (tally.work < SIDE_BUDGET * Math.min(4, (0.05 / precision) ** 2)) awaited.push(due, sdc, down)
      done = (precision / Math.max(...awaited.map(widthOf))) ** 2
    }
    if (done >= 1) return { ...figures(), late: false }
    report({ stage: 'Playing missions through their recoveries', fraction: done })
  }
  return tally.samples >= FEWEST_MISSIONS
    ? { ...figures(), late: true, thin: tally.samples < enough }
    : undefined
}

function withNarrowest(played: Counted, sampled?: Counted): Counted {
  if (!sampled) return played
  const isNarrower = (a: Amount, b: Amount): boolean => a.high - a.low < b.high - b.low
  const { sdc, lost } = sampled
  return {
    ...played,
    ...(isNarrower(sdc[0], played.sdc[0]) && { sdc }),
    ...(lost && isNarrower(lost.share, played.lost!.share) && { lost }),
  }
}

function required(counting?: Counting): Counting {
  if (counting) return counting
  throw new InputError(
    `The time limit passed before ${FEWEST_MISSIONS} missions were played through their recoveries: raise it, or shorten the mission.`,
  )
}
