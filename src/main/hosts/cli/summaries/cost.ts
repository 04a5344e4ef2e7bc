import type { CodeCost } from '@shared/codes/logic/cost'
import { presentHardware } from '@shared/studies/codes/hardware'
import { exhibitLines } from './study'

export function costSummary(costs: CodeCost[]): string[] {
  return ['Cost in hardware', ...exhibitLines(presentHardware(costs))]
}
