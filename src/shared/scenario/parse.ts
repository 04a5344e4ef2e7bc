import { InputError, type Problem } from '@shared/base/errors/input-error'
import { readDocument } from '@shared/base/yaml/document'
import { stated } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { refuseNewerVersion } from '@shared/base/yaml/version'
import { expandCodeFile } from './code'
import { validateScenario } from './limit-advice'
import { completeMission } from './mission'
import { expandPresets } from './presets'
import { completeMemory } from './protected-memory'
import type { Scenario, ScenarioSource } from './scenario'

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
  const { environment, ...opening } = completeMission(written, fileName)
  const around = { environment: written.environment, attachments, document }
  return stated({ ...opening, ...completeMemory(written, around), environment })
}

function forFile(problems: Problem[], file: string | undefined): Problem[] {
  const shown = [...problems].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)).slice(0, LIMITS.problems)
  if (problems.length > shown.length) shown.push({ message: `And ${problems.length - shown.length} more.` })
  return file ? shown.map((problem) => ({ file, ...problem })) : shown
}
