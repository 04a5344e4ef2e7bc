import { z } from 'zod'
import { savedCost } from '@shared/codes/logic/cost'
import { savedChance, savedRun, savedSource } from '@shared/results/schema'
import { COMPARED_KINDS } from './result'

const count = z.number().min(0)
const phrases = z.array(z.string())

const coverageRow = z.object({
  kind: z.enum(COMPARED_KINDS),
  flips: count,
  patterns: count,
  exact: z.boolean(),
  corrected: count,
  detected: count,
  silent: count,
  shares: z.object({
    corrected: savedChance,
    detected: savedChance,
    silent: savedChance,
    dataRight: savedChance,
  }),
})

const { failure, due, sdc, mttfHours, causes, phases, target, engine, seed, stoppedBy, notes } =
  savedRun.shape

const comparedCode = z.object({
  spec: z.string(),
  overhead: count,
  cautions: phrases,
  coverage: z.array(coverageRow),
  mission: z
    .object({ failure, due, sdc, mttfHours, causes, phases, target, engine, seed, stoppedBy, notes })
    .optional(),
  misfit: z.string().optional(),
  cost: savedCost.optional(),
})

/** A `CodeComparison`, as far as showing it depends on it. Keys from a later release pass. */
export const savedCodeComparison = z.object({
  format: z.literal('scrubjay-code-comparison'),
  version: z.literal(1),
  scrubjayVersion: z.string(),
  scenario: savedSource.optional(),
  options: z
    .strictObject({ engine: z.enum(['auto', 'direct', 'rare']), precision: z.number(), seed })
    .optional(),
  codes: z.array(comparedCode).min(1),
})
