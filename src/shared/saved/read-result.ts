import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { refuseNewerVersion } from '@shared/base/yaml/version'
import { savedCost } from '@shared/codes/circuits/saved-cost'
import { savedChance, savedRun, savedSource } from '@shared/results/schema'
import { COMPARED_KINDS } from '@shared/studies/codes/result'
import { readStudy } from './read-study'
import { STUDY_FORMAT } from '@shared/studies/common/schema'
import type { Reportable } from './report'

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

const version = z.literal(1)

const savedResult = z.discriminatedUnion('format', [
  savedRun.extend({ format: z.literal('scrubjay-result'), version }),
  z.object({
    format: z.literal('scrubjay-code-comparison'),
    version,
    scrubjayVersion: z.string(),
    scenario: savedSource.optional(),
    options: z
      .strictObject({ engine: z.enum(['auto', 'direct', 'rare']), precision: z.number(), seed })
      .optional(),
    codes: z.array(comparedCode).min(1),
  }),
])

/** Tells a JSON report from a scenario, even if it is damaged. */
export function isResultText(text: string): boolean {
  return /^\s*\{/.test(text) && /"format"\s*:\s*"scrubjay-/.test(text)
}

/** Reads the JSON report of a run, a study or a comparison of codes. */
export function readResult(text: string): Reportable {
  if (!isResultText(text))
    throw new InputError('This is not a result. Make one with --report NAME.json, or with --json.')
  const data = parseJson(text)
  if (data.format === STUDY_FORMAT) {
    const { result } = readStudy(text)
    if (!result) throw new InputError('This study has not been run. Run it with "scrubjay study".')
    return result
  }
  refuseNewerVersion({ data, lineOf: () => 0 })
  const { error } = savedResult.safeParse(data)
  if (!error) return data as unknown as Reportable
  const key = error.issues[0].path.join('.')
  const message =
    key === 'format'
      ? 'This kind of result is unknown. It may be from a newer Scrubjay.'
      : 'This result is damaged: the key is missing or of the wrong kind.'
  throw new InputError([{ key, message }])
}

function parseJson(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text)
  } catch {
    throw new InputError('This result is damaged or cut short.')
  }
}
