import type { Estimate } from '@shared/base/math/estimate'
import { HOURS_PER_FIT } from '@shared/base/units/rate'
import { stated } from '@shared/base/yaml/fields'
import type { Mission } from '@shared/scenario/scenario'
import type { Verdict } from './run'
import type { RunResult } from './schema'

/** All that a verdict rests on. */
export type Judged = Pick<
  RunResult,
  'failure' | 'sdc' | 'dueFit' | 'sdcFit' | 'downShare' | 'counts' | 'target'
>

export type Targets = Omit<NonNullable<RunResult['target']>, 'verdict'>

/** Those on how often errors come and how long they keep the memory down, as opposed to the chance of a first. */
export const RATE_TARGETS = ['dueFit', 'sdcFit', 'availability'] as const
export const TARGET_KINDS = ['failure', 'sdc', ...RATE_TARGETS] as const
export type TargetKind = (typeof TARGET_KINDS)[number]

/** A result holds 1 where the mission states only other targets, which is no target to show. */
export function failureTarget(target: Targets | undefined): number | undefined {
  return target && target.failure < 1 ? target.failure : undefined
}

export function targetsIn(mission: Mission): Targets | undefined {
  const { target = 1, sdcTarget, dueRateTarget, sdcRateTarget, availabilityTarget } = mission
  const inFit = (perHour?: number): number | undefined => perHour && perHour * HOURS_PER_FIT
  const targets = stated({
    failure: target,
    sdc: sdcTarget,
    dueFit: inFit(dueRateTarget),
    sdcFit: inFit(sdcRateTarget),
    availability: availabilityTarget,
  })
  return statedKinds(targets).length > 0 ? targets : undefined
}

export function statedKinds(targets: Targets | undefined): TargetKind[] {
  return TARGET_KINDS.filter(
    (kind) => (kind === 'failure' ? failureTarget(targets) : targets?.[kind]) !== undefined,
  )
}

/** Whether the plain word "target" would leave it open which figure is meant. */
export function hasOtherTargets(targets: Targets | undefined): boolean {
  return statedKinds(targets).some((kind) => kind !== 'failure')
}

export function statedRateTargets(mission: Mission): TargetKind[] {
  const targets = targetsIn(mission)
  return RATE_TARGETS.filter((kind) => targets?.[kind] !== undefined)
}

/** The worse of the verdicts on failure and on SDC. */
export function jointVerdict(
  { failure, sdc }: Pick<Judged, 'failure' | 'sdc'>,
  target: number,
  sdcTarget = 1,
): Verdict {
  return worstOf([against(failure, target), against(sdc, sdcTarget)])
}

export function judge(run: Omit<Judged, 'target'>, mission: Mission): RunResult['target'] {
  const targets = targetsIn(mission)
  return targets && { ...targets, verdict: worstOf(Object.values(eachVerdict(run, targets))) }
}

/** The verdict on each target that is stated. */
export function verdictsOf(run: Judged): Partial<Record<TargetKind, Verdict>> {
  const { target } = run
  if (!target) return {}
  return hasOtherTargets(target) ? eachVerdict(run, target) : { failure: target.verdict }
}

/** The targets whose own verdict is the joint one: those to name when it is given. */
export function decidingTargets(run: Judged): TargetKind[] {
  const verdicts = verdictsOf(run)
  return TARGET_KINDS.filter((kind) => run.target && verdicts[kind] === run.target.verdict)
}

function eachVerdict(run: Omit<Judged, 'target'>, targets: Targets): Partial<Record<TargetKind, Verdict>> {
  // Availability is judged by its complement, which keeps its digits.
  const verdictOn = (kind: TargetKind): Verdict => {
    const verdict =
      kind === 'availability'
        ? against(run.downShare, 1 - targets[kind]!)
        : against(run[kind], targets[kind]!)
    return verdict === 'met' && restsOnThinCounts(run, kind) ? 'undecided' : verdict
  }
  return Object.fromEntries(statedKinds(targets).map((kind) => [kind, verdictOn(kind)]))
}

/** Errors that too few samples have missed can only add to such counts, so they may still miss a target. */
export function restsOnThinCounts({ counts }: Pick<Judged, 'counts'>, kind: TargetKind): boolean {
  return !!counts?.thin && RATE_TARGETS.some((rate) => rate === kind)
}

function worstOf(verdicts: Verdict[]): Verdict {
  if (verdicts.includes('missed')) return 'missed'
  return verdicts.includes('undecided') ? 'undecided' : 'met'
}

function against(figure: Estimate | undefined, target: number): Verdict {
  if (!figure) return 'undecided'
  if (figure.high !== null && figure.high <= target) return 'met'
  return figure.low > target ? 'missed' : 'undecided'
}
