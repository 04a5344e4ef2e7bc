import type { z } from 'zod'
import { cellRate, choice, help, stated, text } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section, type Values } from '@shared/base/yaml/section'
import type { Codec } from '@shared/codes/contract/codec'
import { ageingKeys } from '@shared/mechanisms/ageing-keys'
import { clusters, SINGLE_CELLS } from '@shared/mechanisms/clusters'
import { deviceKeys } from '@shared/mechanisms/device-keys'
import { completeIntermittent, intermittent } from '@shared/mechanisms/intermittent'
import type { Part } from '@shared/mechanisms/part'
import { responseKeys } from '@shared/mechanisms/radiation'
import { completeSensing, sensing } from '@shared/mechanisms/sensing'
import { disturbChance, switchingRate } from '@shared/mechanisms/thermal'
import { mechanismRules } from './mechanism-rules'
import { cost } from './part-cost'

const keys = {
  name: text(LIMITS.nameLength)
    .optional()
    .meta(help('Name', 'What reports call the part.', 'COTS SRAM')),
  source: text(LIMITS.descriptionLength)
    .optional()
    .meta(help('Source', 'Where the figures come from, for reports.', 'Proton test report')),
  upsetRate: cellRate
    .optional()
    .meta(
      help('Upset rate', 'How often radiation flips a cell, per time or in FIT per size.', '4e-7 /bit/day'),
    ),
  ...responseKeys,
  clusters,
  upsetDirection: choice('both', '1to0', '0to1')
    .optional()
    .meta(help('Upset direction', 'Which way an upset flips a cell. Both by default.', '1to0')),
  stuckRate: cellRate
    .optional()
    .meta(help('Stuck rate', 'How often a cell sticks for good.', '1e-13 /bit/day')),
  intermittent,
  ...ageingKeys,
  sensing,
  ...deviceKeys,
  cost,
}

export type WrittenPart = Values<typeof keys>

const anyPart: z.ZodType<WrittenPart> = section(keys, mechanismRules)

export const part = anyPart.meta(help('Part', 'How the memory part fails. State at least one mechanism.'))

export const checkPart = anyPart
  .optional()
  .meta(help('Check part', 'Another part that holds the check bits, with the same keys.'))

export function completePart(written: WrittenPart, { n }: Pick<Codec, 'n'>): Part {
  const { thermalStability, retentionRate, readDisturb, intermittent, sensing, clusters, ...asWritten } =
    written
  return stated({
    ...asWritten,
    upsetRate: written.upsetRate ?? 0,
    ...(clusters ?? SINGLE_CELLS),
    intermittent: intermittent && completeIntermittent(intermittent, n),
    sensing: sensing && completeSensing(sensing),
    retentionRate: thermalStability ? switchingRate(thermalStability) : retentionRate,
    readDisturb:
      typeof readDisturb === 'object' ? disturbChance(thermalStability!, readDisturb) : readDisturb,
  })
}
