// The result of a run, declared once: its type is inferred from the schema that checks saved results.
import { z } from 'zod'
import type { Estimate, Probability } from '@shared/base/math/estimate'
import { savedOrbit } from '@shared/scenario/orbit/saved'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { CAUSES } from './causes'
import { savedParticles } from './orbit-schema'
import { savedMargins, savedUncertainty } from './margins'

const bound = z.enum(['upper', 'lower']).optional()
const share = z
  .number()
  .min(0)
  .max(1 + 1e-9)

const estimate: z.ZodType<Estimate> = z.object({
  value: z.number(),
  low: z.number(),
  high: z.number().nullable(),
  bound,
})

export const savedChance: z.ZodType<Probability> = z.object({ value: share, low: share, high: share, bound })

export const savedSource: z.ZodType<ScenarioSource> = z.object({
  text: z.string(),
  fileName: z.string().optional(),
  attachments: z.record(z.string(), z.string()).optional(),
})

const amount: z.ZodType<Probability> = z.object({
  value: z.number(),
  low: z.number(),
  high: z.number(),
  bound,
})

const asked = z.object({ engine: z.enum(['auto', 'direct', 'rare']), missions: z.int().optional() })

/** The mean numbers of errors in a mission that goes on after them. */
const counts = z.object({
  due: amount,
  sdc: amount,
  duePerDay: amount,
  sdcPerDay: amount,
  /** By the time at which the word became unreadable. Empty if the environment never changes. */
  phases: z.array(z.object({ name: z.string(), timeShare: z.number(), due: amount, sdc: amount })),
  /**
   * Where that can happen: the chance of going out of service for good, the mean share of the mission that is spent so,
   * and that chance in the middle of each step of `curve`.
   */
  lost: z.object({ chance: savedChance, share: savedChance, curve: z.array(z.number()) }).optional(),
  /** The engine that counted, which need not be that of `failure`, and its missions or samples. */
  engine: z.enum(['direct', 'rare']),
  samples: z.number(),
  /** Present if the time limit came too early for the intervals to be trusted. No target is then said to be met by them. */
  thin: z.literal(true).optional(),
})

const runOfOne = z.object({
  format: z.literal('scrubjay-result'),
  version: z.literal(1),
  scrubjayVersion: z.string(),
  name: z.string(),
  /** With `engine`, `seed`, `precision`, `resolveSdc` and `missions`, all that is needed to repeat the run. */
  scenario: savedSource,
  engine: z.enum(['direct', 'rare']),
  /** Why that engine ran, as a sentence. */
  engineReason: z.string(),
  seed: z.int().min(0),
  precision: z.number().positive(),
  /** Present if the run was asked to bring `sdc` to the precision too. */
  resolveSdc: z.boolean().optional(),
  /** Whole missions played by the direct engine. */
  missions: z.int().min(0),
  /** Samples taken by the rare engine. */
  samples: z.number().optional(),
  /** What ended the work on `failure`. */
  stoppedBy: z.enum(['precision', 'missions', 'time']),
  /** Whether the time limit ended the work on any figure, so that a repeat may differ. */
  cutShort: z.boolean().optional(),
  durationHours: z.number().positive(),
  code: z.object({ spec: z.string(), n: z.number(), k: z.number() }),
  words: z.number(),

  failure: savedChance,
  due: savedChance,
  sdc: savedChance,
  mttfHours: estimate,
  fit: estimate,
  /** DUE and SDC per 10⁹ h: see `ratesOf`. Only results of the first release lack them. */
  dueFit: estimate.optional(),
  sdcFit: estimate.optional(),
  /** These three are present with `recovery`. `downShare` is 1 − `availability`, with all its digits. */
  counts: counts.optional(),
  availability: savedChance.optional(),
  downShare: savedChance.optional(),
  /** 1 − R(t), which keeps its digits when R is close to 1. Evenly spaced from the start of the mission to its end. */
  curve: z.array(z.object({ hours: z.number(), failure: savedChance })).min(1),
  /** Errors in a word that are corrected; a lasting or large fault counts once. */
  correctedPerDay: estimate,
  /** Those that were seen, each with its share of the failures, largest first. */
  causes: z.array(z.object({ cause: z.enum(CAUSES), share: savedChance })),
  /** Empty if the environment never changes, or no failure was seen. */
  phases: z.array(
    z.object({
      /** The names of the phase, the events and the cycle step that hold together. */
      name: z.string(),
      /** Of the mission's duration. */
      timeShare: z.number(),
      /** Of the failures, by the time at which the word became unreadable. */
      share: savedChance,
    }),
  ),
  /** In an orbit: its setting, and the spectra and passes behind the shield. */
  orbit: savedOrbit.optional(),
  ...savedParticles.shape,
  /** What the usual formulas give, as a cross-check. Empty where none applies. */
  textbook: z.array(
    z.object({
      name: z.string(),
      failure: z.number(),
      mttfHours: z.number().optional(),
      /** What it leaves out of this scenario. */
      ignores: z.array(z.string()),
    }),
  ),
  target: z
    .object({
      /** 1 where the mission has only other targets. */
      failure: z.number(),
      sdc: z.number().optional(),
      dueFit: z.number().optional(),
      sdcFit: z.number().optional(),
      availability: z.number().optional(),
      /** `met` and `missed` hold over the whole interval, and `met` for all targets. */
      verdict: z.enum(['met', 'missed', 'undecided']),
    })
    .optional(),
  /** Present if they were asked for. */
  margins: savedMargins.optional(),
  /** Present if the scenario has uncertain inputs, except in the runs of a study. */
  uncertainty: savedUncertainty.optional(),
  /** What the reader must know to trust the figures, the most decisive first. */
  notes: z.array(z.string()),
  /** Wall time, which is the only field that differs between repeats. */
  elapsedSeconds: z.number(),
})

const ifStated = z.number().optional()

/** See `DesignCost`. */
export const savedDesignCost = z.object({
  usableBits: z.number(),
  storedBits: z.number(),
  price: ifStated,
  currency: z.string().optional(),
  power: ifStated,
  mass: ifStated,
  scrubBandwidth: z.number(),
  interleave: z.number(),
})

/** One entry of a board. Its figures are those of all its copies together, as if the board held nothing else. */
const boardMemory = runOfOne
  .pick({
    failure: true,
    due: true,
    sdc: true,
    mttfHours: true,
    fit: true,
    curve: true,
    correctedPerDay: true,
    causes: true,
  })
  .extend({
    name: z.string(),
    count: z.int().min(1),
    needed: z.int().min(1),
    /** Of the board's failures: the chance that this entry is the first to fail, given that one does. */
    share: savedChance,
    cost: savedDesignCost,
    /** The run of one copy. */
    copy: runOfOne.omit({
      format: true,
      version: true,
      scrubjayVersion: true,
      name: true,
      scenario: true,
      precision: true,
      durationHours: true,
      curve: true,
      elapsedSeconds: true,
    }),
  })

/**
 * Keys from a later release pass. A board has the three that are added here. Its `code` is that of its first memory,
 * its `words` are those of all copies, and its `engine` is `rare` if any memory's is.
 */
export const savedRun = runOfOne.extend({
  memories: z.array(boardMemory).min(1).optional(),
  cost: savedDesignCost.optional(),
  /** The options of the run, which a repeat needs where engines are chosen apart: for each memory, or for the counts. */
  asked: asked.optional(),
})

/** The result of a run: plain JSON, and what `scrubjay run --json` prints. */
export type RunResult = z.infer<typeof savedRun>
