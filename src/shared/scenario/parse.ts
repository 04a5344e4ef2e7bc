import { InputError, type Problem } from '@shared/base/errors/input-error'
import { type LocatedData, readDocument } from '@shared/base/yaml/document'
import { stated } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { refuseNewerVersion } from '@shared/base/yaml/version'
import { expandCodeFile } from './code'
import { validateScenario } from './limit-advice'
import { completeMission } from './mission'
import { expandPresets } from './presets'
import { completeMemory } from './protected-memory'
import type { Scenario, ScenarioSource } from './scenario'

/** A source is parsed when it is planned, when it is run, and for its cost. */
const parsed = new WeakMap<ScenarioSource, { content: string; scenario: Scenario }>()

/**
 * Checks a scenario and fills in its defaults. Throws one InputError with all that is wrong with it. Callers with the
 * same source share the result, and must not change it. One who has read the text already gives its `document`.
 */
export function parseScenario(source: ScenarioSource, document?: LocatedData): Scenario {
  const content = JSON.stringify(source)
  const known = parsed.get(source)
  if (known?.content === content) return known.scenario
  try {
    const scenario = readScenario(source, document ?? readDocument(source.text))
    parsed.set(source, { content, scenario })
    return scenario
  } catch (error) {
    throw error instanceof InputError ? new InputError(forFile(error.problems, source.fileName)) : error
  }
}

function readScenario({ fileName, attachments }: ScenarioSource, document: LocatedData): Scenario {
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
