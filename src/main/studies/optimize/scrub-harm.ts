import type { Part } from '@shared/mechanisms/part'
import { scrubCanHarm } from '@shared/mechanisms/registry'
import type { Scenario } from '@shared/scenario/scenario'
import { hasSteps } from '@shared/scenario/timeline'

/**
 * A scrub can do harm through a mechanism, or by finding an error that would have been overwritten unseen. A pass
 * shorter than the period can also fall in or out of step with a changing environment.
 */
export function isMonotone({ part, checkPart = part, workload, scrub, environment }: Scenario): boolean {
  const harmed = [part, checkPart].some(scrubCanHarm)
  return !harmed && !workload?.writes && !(hasSteps(environment) && scrub && scrub.pass < scrub.period)
}

/**
 * The scenario with no faults but write errors, if every scrub brings them. It fails no more often than the whole one, and more
 * often the more it is scrubbed: so where it misses the target, so does every shorter period.
 */
export function writeErrorsAlone(scenario: Scenario): Scenario | undefined {
  const { part, checkPart } = scenario
  if (scenario.scrub?.writeBack === 'corrected') return undefined
  if (!part.writeErrorRate && !checkPart?.writeErrorRate) return undefined
  const reduced = ({ clusters, writeErrorRate, wear, sensing }: Part): Part => ({
    upsetRate: 0,
    clusters,
    writeErrorRate,
    wear,
    sensing,
  })
  return { ...scenario, part: reduced(part), checkPart: checkPart && reduced(checkPart) }
}
