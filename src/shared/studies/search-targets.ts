import type { OptimizationResult } from './result'

/** The targets that a search was held to. A result of version 0.1.0 has the SDC target only in its study. */
export function searchTargets({ target, sdcTarget, study }: OptimizationResult): {
  failure: number
  sdc?: number
} {
  return { failure: target, sdc: sdcTarget ?? study.sdcTarget }
}
