import type { Probability } from '@shared/base/math/estimate'
import type { Mission } from '@shared/scenario/scenario'
import type { Verdict } from './run'
import type { RunResult } from './schema'

/** All that a verdict rests on. */
export type Judged = Pick<RunResult, 'failure' | 'sdc' | 'target'>

export type TargetKind = 'failure' | 'sdc'

/** A result holds 1 where the mission states only an SDC target, which is no target to show. */
export function failureTarget(target: RunResult['target']): number | undefined {
  return target && target.failure < 1 ? target.failure : undefined
}

/** The worse of the verdicts on failure and on SDC. */
export function jointVerdict(
  { failure, sdc }: Omit<Judged, 'target'>,
  target: number,
  sdcTarget = 1,
): Verdict {
  const verdicts = [against(failure, target), against(sdc, sdcTarget)]
  if (verdicts.includes('missed')) return 'missed'
  return verdicts.includes('undecided') ? 'undecided' : 'met'
}

export function judge(run: Omit<Judged, 'target'>, { target, sdcTarget }: Mission): RunResult['target'] {
  if (target === undefined && sdcTarget === undefined) return undefined
  const failure = target ?? 1
  const verdict = jointVerdict(run, failure, sdcTarget)
  return sdcTarget === undefined ? { failure, verdict } : { failure, sdc: sdcTarget, verdict }
}

/** The verdict on each target that is stated. */
export function verdictsOf({ failure, sdc, target }: Judged): Partial<Record<TargetKind, Verdict>> {
  if (!target) return {}
  if (target.sdc === undefined) return { failure: target.verdict }
  return {
    ...(failureTarget(target) !== undefined && { failure: against(failure, target.failure) }),
    sdc: against(sdc, target.sdc),
  }
}

/** The targets whose own verdict is the joint one: those to name when it is given. */
export function decidingTargets(run: Judged): TargetKind[] {
  const verdicts = verdictsOf(run)
  return (['failure', 'sdc'] as const).filter((kind) => run.target && verdicts[kind] === run.target.verdict)
}

function against({ low, high }: Probability, target: number): Verdict {
  if (high <= target) return 'met'
  return low > target ? 'missed' : 'undecided'
}
