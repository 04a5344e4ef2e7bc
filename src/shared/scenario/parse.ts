import { InputError, type Problem } from '../input-error'
import { deriveRate } from './derived/upset-rate'
import { readDocument } from './document'
import { DOCUMENT_EXTENSION } from './extensions'
import { stated } from './fields'
import { validateScenario } from './limit-advice'
import { LIMITS } from './limits'
import { expandPresets } from './presets'
import type { Scenario, ScenarioSource } from './scenario'
import { expandCodeFile } from './sections/code'
import { completeEnvironment } from './sections/environment'
import { sizeMemory } from './sections/memory'
import { missionHours } from './sections/mission'
import { completePart } from './sections/part'
import { completeScrub } from './sections/scrub'
import { refuseNewerVersion } from './sections/version'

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
