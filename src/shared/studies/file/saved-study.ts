import { z } from 'zod'
import { savedSource as scenario } from '@shared/results/schema'
import { COSTS } from '../study'

const text = z.string().optional()
const number = z.number().optional()
const texts = z.array(z.string())

const common = z.object({
  name: text,
  description: text,
  options: z
    .strictObject({
      engine: z.enum(['auto', 'direct', 'rare']).optional(),
      precision: number,
      seed: number,
      timeLimitSeconds: number,
    })
    .optional(),
})

/** A `Study` within a result. It is used as it stands, so the looser forms of a hand-written one will not do. */
export const savedStudy = z.discriminatedUnion('kind', [
  common.extend({
    kind: z.literal('compare'),
    designs: z.array(z.strictObject({ label: text, note: text, scenario })),
  }),
  common.extend({
    kind: z.literal('sweep'),
    scenario,
    vary: z.array(z.object({ key: z.string(), values: texts })),
  }),
  common.extend({ kind: z.literal('sensitivity'), scenario, factor: number, keys: texts.optional() }),
  common.extend({
    kind: z.literal('optimize'),
    scenario,
    target: number,
    sdcTarget: number,
    codes: texts.optional(),
    interleave: z.array(z.number()).optional(),
    scrubHours: z.strictObject({ shortest: number, longest: number }).optional(),
    parts: texts.optional(),
    limits: z.partialRecord(z.enum(COSTS), z.number()).optional(),
    minimize: z.array(z.enum(COSTS)).optional(),
  }),
])
