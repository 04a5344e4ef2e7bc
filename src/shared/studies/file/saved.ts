import { z } from 'zod'
import { version } from '../../../../package.json'
import { InputError } from '@shared/base/errors/input-error'
import { savedRun } from '@shared/results/schema'
import { partialResult } from '../partial-result'
import type { StudyResult } from '../result'
import { checksumOf, ownRuns } from '../same-study'
import { COSTS } from '../study'
import { MOST_RUNS } from '../common/values'
import { savedStudy } from './saved-study'

const index = z.int().min(0)
const place = { index, label: z.string(), settings: z.record(z.string(), z.string()) }
const ifStated = z.number().optional()

const run = savedRun.extend({
  ...place,
  cost: z.object({
    usableBits: z.number(),
    storedBits: z.number(),
    price: ifStated,
    power: ifStated,
    mass: ifStated,
    scrubBandwidth: z.number(),
    interleave: z.number(),
    decoderGates: ifStated,
    decoderDepth: ifStated,
  }),
})

const anyResult = z.object({
  scrubjayVersion: z.string(),
  study: savedStudy,
  complete: z.boolean(),
  shard: z.object({ index: z.int().min(1), count: z.int().min(1).max(MOST_RUNS) }).optional(),
  runs: z.array(run),
  skipped: z.array(z.object({ ...place, reason: z.string() })),
  notes: z.array(z.string()),
  elapsedSeconds: z.number(),
})

const saved = z.discriminatedUnion('kind', [
  anyResult.extend({ kind: z.enum(['compare', 'sweep']) }),
  anyResult.extend({
    kind: z.literal('sensitivity'),
    factor: z.number(),
    inputs: z.array(z.object({ key: z.string(), title: z.string(), lower: index, higher: index })),
  }),
  anyResult.extend({
    kind: z.literal('optimize'),
    studyChecksum: z.string().optional(),
    // A search may be saved before it has a target.
    target: z.number().optional(),
    sdcTarget: z.number().optional(),
    minimized: z.array(z.enum(COSTS)),
    tally: z.object({
      designs: z.number(),
      outcomes: z.array(z.object({ outcome: z.string(), count: z.number() })),
    }),
    obstacles: z.array(z.string()),
    nearest: run.optional(),
  }),
])

/** No person writes a result, so whatever is wrong with one is damage, and the first sign of it is enough. */
export function checkSaved(data: unknown): StudyResult {
  const { error, data: result } = saved.safeParse(data)
  if (result && result.kind === result.study.kind) return data as StudyResult
  const key = error?.issues[0].path.join('.') ?? 'kind'
  throw new InputError([
    { key, message: 'This saved study is damaged: the key is missing or of the wrong kind.' },
  ])
}

/** Someone may have edited the study in the file: runs that no longer answer it must not pass for finished. */
export function withoutStaleRuns(result: StudyResult): StudyResult {
  if (result.scrubjayVersion !== version) return result
  if (result.kind === 'optimize') {
    const { study, studyChecksum } = result
    return studyChecksum && studyChecksum !== checksumOf(study) ? partialResult(study, []) : result
  }
  const { study, runs, skipped, shard, complete } = result
  const own = ownRuns(study, runs)
  const stands = own.length === runs.length && (!complete || partialResult(study, own, skipped).complete)
  return stands ? result : { ...partialResult(study, own), ...(shard && { shard }) }
}
