import { z } from 'zod'
import { CAUSES } from './run'

const savedEstimate = z.object({
  value: z.number(),
  low: z.number(),
  high: z.number().nullable(),
  bound: z.enum(['upper', 'lower']).optional(),
})

const share = z
  .number()
  .min(0)
  .max(1 + 1e-9)
export const savedChance = savedEstimate.extend({ value: share, low: share, high: share })

export const savedSource = z.object({
  text: z.string(),
  fileName: z.string().optional(),
  attachments: z.record(z.string(), z.string()).optional(),
})

/** A `RunResult`, as far as showing it and repeating it depend on it. Keys from a later release pass. */
export const savedRun = z.object({
  scrubjayVersion: z.string(),
  name: z.string(),
  scenario: savedSource,
  engine: z.enum(['direct', 'rare']),
  engineReason: z.string(),
  seed: z.int().min(0),
  precision: z.number().positive(),
  missions: z.int().min(0),
  samples: z.number().optional(),
  stoppedBy: z.enum(['precision', 'missions', 'time']),
  durationHours: z.number().positive(),
  code: z.object({ spec: z.string(), n: z.number(), k: z.number() }),
  words: z.number(),
  failure: savedChance,
  due: savedChance,
  sdc: savedChance,
  mttfHours: savedEstimate,
  fit: savedEstimate,
  curve: z.array(z.object({ hours: z.number(), failure: savedChance })).min(1),
  correctedPerDay: savedEstimate,
  causes: z.array(z.object({ cause: z.enum(CAUSES), share: savedEstimate })),
  phases: z.array(z.object({ name: z.string(), timeShare: z.number(), share: savedEstimate })),
  textbook: z.array(
    z.object({
      name: z.string(),
      failure: z.number(),
      mttfHours: z.number().optional(),
      ignores: z.array(z.string()),
    }),
  ),
  target: z
    .object({
      failure: z.number(),
      sdc: z.number().optional(),
      verdict: z.enum(['met', 'missed', 'undecided']),
    })
    .optional(),
  notes: z.array(z.string()),
  elapsedSeconds: z.number(),
})
