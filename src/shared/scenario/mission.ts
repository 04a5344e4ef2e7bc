import { probability } from '@shared/base/units/unitless'
import { help, positiveTime, quantity } from '@shared/base/yaml/fields'
import { section } from '@shared/base/yaml/section'
import type { Step } from './scenario'
import { totalHours } from './timeline'

export const mission = section({
  duration: positiveTime
    .optional()
    .meta(help('Duration', 'How long the mission lasts. The sum of its phases by default.', '5 years')),
  target: quantity(probability, { above: 0, below: 1 })
    .optional()
    .meta(help('Target', 'The highest acceptable probability that the mission fails.', '0.1 %')),
  sdcTarget: quantity(probability, { above: 0, below: 1 })
    .optional()
    .meta(help('SDC target', 'The highest acceptable probability of a silent data corruption.', '1e-6')),
})
  .optional()
  .meta(help('Mission', 'How long the memory must last, and how surely.'))

export function missionHours(written: {
  mission?: { duration?: number }
  environment?: { phases?: Step[] }
}): number {
  return written.mission?.duration ?? totalHours(written.environment?.phases)
}
