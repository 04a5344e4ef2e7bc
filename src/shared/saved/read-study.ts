import { z } from 'zod'
import { InputError, type Problem } from '@shared/base/errors/input-error'
import { namesFormat } from '@shared/base/text/names-format'
import { type LocatedData, type Path, readDocument } from '@shared/base/yaml/document'
import { stated } from '@shared/base/yaml/fields'
import { isGroup, valueAt } from '@shared/base/yaml/section'
import { validate } from '@shared/base/yaml/validate'
import { refuseNewerVersion } from '@shared/base/yaml/version'
import { parseScenario } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { planStudy } from '@shared/studies/registry'
import type { StudyResult } from '@shared/studies/result'
import { setKeys } from '@shared/studies/common/set-keys'
import type { Study } from '@shared/studies/study'
import { isCodeKey } from '@shared/studies/variation'
import { pathOf } from '@shared/studies/common/written'
import { resolveStudyCode } from '@shared/studies/file/codes'
import { checkSaved, withoutStaleRuns } from '@shared/studies/file/saved'
import { sourceOf, type StudyFiles } from './study-files'
import { STUDY_FORMAT, studyKind, studySchema } from '@shared/studies/common/schema'

export interface StudyFile {
  study: Study
  /** Of a file that was saved with its runs, finished or not. */
  result?: StudyResult
}

/** Tells a study from a scenario, even if it has mistakes. */
export function isStudyText(text: string): boolean {
  return namesFormat(text, STUDY_FORMAT)
}

/** Reads a hand-written study or a saved result. Throws `InputError`, with lines and keys where there are any. */
export function readStudy(text: string, fileName?: string, attachments: StudyFiles = {}): StudyFile {
  try {
    if (!isStudyText(text))
      throw new InputError(`This is not a study, which has the key "format: ${STUDY_FORMAT}".`)
    const json = parseJson(text)
    if (json && 'study' in json) return readSaved(json)
    if (!json && /"scrubjayVersion"\s*:/.test(text))
      throw new InputError('This saved study is damaged or cut short.')
    const document = readDocument(text)
    const study = studyOf(document, attachments)
    locating(document, [], () => planStudy(study))
    return { study }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(
      error.problems.map((problem) =>
        stated({ file: fileName, ...problem, line: problem.line || undefined }),
      ),
    )
  }
}

/** Checks a study that a program has built, by the rules for a file. */
export function checkStudy(study: Study): void {
  studyOf({ data: { format: STUDY_FORMAT, version: '1', ...study }, lineOf: () => 0 }, {})
}

function parseJson(text: string): Record<string, unknown> | undefined {
  try {
    const data: unknown = JSON.parse(text.replace(/^\uFEFF/, ''))
    return isGroup(data) ? data : undefined
  } catch {
    return undefined
  }
}

/** A result is far too long for the reader that keeps lines. */
function readSaved(data: Record<string, unknown>): StudyFile {
  const header = { format: data.format, version: data.version }
  refuseNewerVersion({ data: header, lineOf: () => 0 })
  const result = checkSaved(data)
  studyOf({ data: { ...header, ...result.study }, lineOf: () => 0 }, {})
  return { study: result.study, result: withoutStaleRuns(result) }
}

function studyOf(document: LocatedData, files: StudyFiles): Study {
  refuseNewerVersion(document)
  const { kind } = validate(
    { data: { kind: valueAt(document.data, 'kind') }, lineOf: (path) => document.lineOf(path) },
    z.object({ kind: studyKind }),
  )
  const written = validate(document, studySchema(kind))
  const scenarioAt = (path: Path, given: typeof written.scenario): ScenarioSource =>
    locating(document, [...path, 'scenario'], () => {
      if (given === undefined)
        throw new InputError('This key is missing. Expected a scenario here, or one for all designs.')
      const source = sourceOf(given, files)
      parseScenario(source)
      return source
    })
  const valueOf = (path: Path, key: string, value: string): string =>
    isCodeKey(key) ? locating(document, path, () => resolveStudyCode(value, files)) : value
  if ('codes' in written) written.codes = written.codes?.map((code) => valueOf(['codes'], 'code', code))
  for (const [index, variation] of ('vary' in written ? written.vary : []).entries())
    variation.values = variation.values.map((value) =>
      valueOf(['vary', index, 'values'], variation.key, value),
    )
  const study = { ...written, format: undefined, version: undefined }
  if (!('designs' in written))
    return stated({ ...study, scenario: scenarioAt([], written.scenario) }) as Study

  const designs = written.designs.map(({ label, note, scenario, set = {} }, index) => {
    const path = ['designs', index]
    const source =
      scenario === undefined && written.scenario !== undefined
        ? scenarioAt([], written.scenario)
        : scenarioAt(path, scenario)
    for (const key in set) set[key] = valueOf([...path, 'set', key], key, set[key])
    return stated({ label, note, scenario: locating(document, [...path, 'set'], () => setKeys(source, set)) })
  })
  return stated({ ...study, scenario: undefined, designs }) as Study
}

/** Moves problems to their place in the study, but for those of another file. */
function locating<T>(document: LocatedData, path: Path, work: () => T): T {
  const locate = (problem: Problem): Problem => {
    if (problem.file) return problem
    const within = path.at(-1) === 'set' ? [problem.key ?? []].flat() : problem.key ? pathOf(problem.key) : []
    const place = [...path, ...within]
    return { message: problem.message, key: place.join('.') || undefined, line: document.lineOf(place) }
  }
  try {
    return work()
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problems.map(locate)) : error
  }
}
