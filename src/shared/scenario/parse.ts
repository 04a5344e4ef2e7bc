import { InputError, type Problem } from '@shared/base/errors/input-error'
import { readDocument } from '@shared/base/yaml/document'
import { DOCUMENT_EXTENSION } from '@shared/base/yaml/extensions'
import { stated } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { refuseNewerVersion } from '@shared/base/yaml/version'
import { deriveRate } from '@shared/mechanisms/upset-rate'
import { sizeMemory } from '@shared/memory/keys'
import { expandCodeFile } from './code'
import { completeEnvironment } from './environment'
import { validateScenario } from './limit-advice'
import { missionHours } from './mission'
import { completePart } from './part'
import { expandPresets } from './presets'
import type { Scenario, ScenarioSource } from './scenario'
import { completeScrub } from './scrub'

/** Checks a scenario and fills in its defaults. Throws one InputError with all that is wrong with it. */
export function parseScenario(source: ScenarioSource): Scenario {
  try {
    return readScenario(source)
  } catch (error) {
    throw error instanceof InputError ? new InputError(forFile(error.problems, source.fileName)) : error
  }
}

function readScenario({ text, fileName, attachments }: ScenarioSource): Scenario {
  const document = readDocument(text)
  if (document.data === null) throw new InputError('The file is empty. A scenario starts with "version: 1".')
  refuseNewerVersion(document)
  const written = validateScenario(expandCodeFile(expandPresets(document), attachments))
  const { name, description, mission, memory, code, scrub, workload, part, checkPart, environment } = written
  const around = { environment, attachments, document }
  return stated({
    name: name || fileName?.replace(DOCUMENT_EXTENSION, '') || 'Untitled mission',
    ...(description && { description }),
    mission: { ...mission, duration: missionHours(written) },
    memory: sizeMemory(memory, code.codec),
    code: code.spec,
    ...(scrub !== 'none' && { scrub: completeScrub(scrub) }),
    workload,
    part: completePart(deriveRate(part, 'part', around), code.codec),
    checkPart: checkPart && completePart(deriveRate(checkPart, 'checkPart', around), code.codec),
    environment: environment && completeEnvironment(environment),
  })
}

function forFile(problems: Problem[], file: string | undefined): Problem[] {
  const shown = [...problems].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)).slice(0, LIMITS.problems)
  if (problems.length > shown.length) shown.push({ message: `And ${problems.length - shown.length} more.` })
  return file ? shown.map((problem) => ({ file, ...problem })) : shown
}
