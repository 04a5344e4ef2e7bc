import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { refuseNewerVersion } from '@shared/base/yaml/version'
import { savedRun } from '@shared/results/schema'
import { savedCodeComparison } from '@shared/studies/codes/saved'
import { STUDY_FORMAT } from '@shared/studies/common/schema'
import { isResultText } from './file-kind'
import { readStudy } from './read-study'
import type { Reportable } from './report'

const savedResult = z.discriminatedUnion('format', [savedRun, savedCodeComparison])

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
  if (!error) return data as Reportable
  const key = error.issues[0].path.join('.')
  const message =
    key === 'format'
      ? 'This kind of result is unknown. It may be from a newer Scrubjay.'
      : 'This result is damaged: the key is missing or of the wrong kind.'
  throw new InputError([{ key, message }])
}

function parseJson(text: string): { format?: unknown } {
  try {
    return JSON.parse(text)
  } catch {
    throw new InputError('This result is damaged or cut short.')
  }
}
