import { inFile, InputError } from '@shared/base/errors/input-error'
import { TABLE_LIMITS } from '@shared/base/tables/lines'
import { DOCUMENT_EXTENSION } from '@shared/base/yaml/extensions'
import type { OpenedCode, OpenedResult, OpenedStudy } from '@shared/host-api'
import { type FileKind, kindOfBytes } from '@shared/saved/file-kind'
import { readResult } from '@shared/saved/read-result'
import { readStudy } from '@shared/saved/read-study'
import { filesOfStudy, type StudyFiles } from '@shared/saved/study-files'
import { namedFiles } from '@shared/scenario/attachments'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { readDataFile } from '@renderer/platform/data-file'

/** Far above any scenario: it keeps a file picked by mistake from freezing the editor. */
const MAX_SCENARIO_BYTES = 2 ** 20
/** A saved study holds every run whole. */
const MAX_STUDY_BYTES = 256 * 2 ** 20

export const lastPart = (name: string): string => name.split(/[\\/]/).at(-1) ?? name

/** Nothing for a file that is neither YAML nor JSON by its name. */
async function kindOf(file: File): Promise<FileKind | undefined> {
  if (!DOCUMENT_EXTENSION.test(file.name)) return undefined
  return kindOfBytes(new Uint8Array(await file.slice(0, MAX_SCENARIO_BYTES).arrayBuffer()))
}

export async function scenariosAmong(files: File[]): Promise<File[]> {
  const kinds = await Promise.all(files.map(kindOf))
  return files.filter((_, index) => kinds[index] === 'scenario')
}

/** Whether any is a scenario, a study or a saved result, as opposed to a code or a table. */
export async function hasDocument(files: File[]): Promise<boolean> {
  const kinds = await Promise.all(files.map(kindOf))
  return kinds.some((kind) => kind !== undefined && kind !== 'code')
}

/** The one scenario among files picked or dropped together, with those of the others that it names. */
export async function readScenario(files: File[]): Promise<ScenarioSource> {
  const scenarios = files.length === 1 ? files : await scenariosAmong(files)
  if (scenarios.length !== 1)
    throw new InputError(
      'Give one scenario (.yaml, .yml, .json or .scrubjay) at a time, with the files that it names.',
    )
  const text = await readText(scenarios[0], MAX_SCENARIO_BYTES)
  return { text, fileName: scenarios[0].name, attachments: await readNamed(text, files) }
}

/** The study among files picked or dropped together, if there is one, with those of the others that it names. */
export async function readStudyAmong(files: File[]): Promise<OpenedStudy | undefined> {
  for (const file of files) {
    if ((await kindOf(file)) !== 'study') continue
    const text = await readText(file, MAX_STUDY_BYTES)
    const { scenarios, data } = filesOfStudy(text)
    const named: [string, StudyFiles[string]][] = []
    for (const name of [...scenarios, ...data]) {
      const found = files.find((other) => other.name === lastPart(name))
      if (!found) throw new InputError(`It names ${name}. Pick or drop that file together with the study.`)
      const content = await readText(found, TABLE_LIMITS.bytes)
      const attachments = await readNamed(content, files)
      named.push([name, data.includes(name) ? content : { text: content, fileName: found.name, attachments }])
    }
    return { ...readStudy(text, file.name, Object.fromEntries(named)), fileName: file.name }
  }
  return undefined
}

/** A saved result or a code file, if that is the one file picked or dropped. */
export async function readLoneFile(files: File[]): Promise<OpenedResult | OpenedCode | undefined> {
  if (files.length !== 1) return undefined
  const [file] = files
  const kind = await kindOf(file)
  if (kind === 'code') return { codeText: await readText(file, TABLE_LIMITS.bytes), fileName: file.name }
  if (kind !== 'result') return undefined
  return { saved: readResult(await readText(file, MAX_STUDY_BYTES)), fileName: file.name }
}

/** A browser tells no folders, so a file is matched by the last part of its name. */
export async function readNamed(text: string, files: File[]): Promise<Record<string, string>> {
  const names = namedFiles(text)
  const found: [string, string][] = []
  for (const file of files) {
    const matches = names.filter((name) => lastPart(name) === file.name)
    if (matches.length > 1) throw new InputError(`${file.name} could be either of ${matches.join(' and ')}.`)
    if (matches.length === 1) found.push([matches[0], await readText(file, TABLE_LIMITS.bytes)])
  }
  return Object.fromEntries(found)
}

async function readText(file: File, maxBytes: number): Promise<string> {
  return readDataFile(file, maxBytes).catch((error) =>
    inFile(file.name, () => {
      throw error
    }),
  )
}
