import { InputError } from '@shared/base/errors/input-error'
import { readDocument } from '@shared/base/yaml/document'
import { isGroup, valueAt } from '@shared/base/yaml/section'
import { refuseNewerVersion } from '@shared/base/yaml/version'
import { namedFiles } from '@shared/scenario/attachments'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { asYaml } from '@shared/studies/common/written'
import { codeFilesOf } from '@shared/studies/file/codes'
import { fileOfStudy, type StudyFiles } from '@shared/studies/file/study-files'

export type { StudyFiles }

/** What a host must read for a hand-written study. None if the text cannot be read: `readStudy` will say why. */
export function filesOfStudy(text: string): { scenarios: string[]; data: string[] } {
  try {
    const document = readDocument(text)
    refuseNewerVersion(document)
    const { data } = document
    const designs = valueAt(data, 'designs')
    const all = [data, ...(Array.isArray(designs) ? designs : [])].map((holder) =>
      valueAt(holder, 'scenario'),
    )
    return {
      scenarios: [...new Set(all.filter((scenario) => typeof scenario === 'string'))],
      data: [
        ...new Set([
          ...all.filter(isGroup).flatMap((keys) => namedFiles(asYaml(keys))),
          ...codeFilesOf(data),
        ]),
      ],
    }
  } catch (error) {
    if (error instanceof InputError) return { scenarios: [], data: [] }
    throw error
  }
}

/** A scenario that is named by its file, given by its keys, or carried whole as a result carries it. */
export function sourceOf(written: string | Record<string, unknown>, files: StudyFiles): ScenarioSource {
  if (typeof written === 'string') {
    const file = fileOfStudy(written, files)
    return typeof file === 'string'
      ? withAttachments({ text: file, fileName: written.split(/[\\/]/).at(-1) }, files)
      : file
  }
  if (!('text' in written))
    return withAttachments(
      { text: asYaml(valueAt(written, 'version') ? written : { version: '1', ...written }) },
      files,
    )
  const { text, fileName = '', attachments = {} } = written
  if (
    !isGroup(attachments) ||
    [text, fileName, ...Object.values(attachments)].some((item) => typeof item !== 'string')
  )
    throw new InputError('Expected text after "text" and "fileName", and in each attachment.')
  return written as unknown as ScenarioSource
}

function withAttachments(source: ScenarioSource, files: StudyFiles): ScenarioSource {
  const found = namedFiles(source.text).flatMap((name) =>
    typeof files[name] === 'string' ? [[name, files[name]]] : [],
  )
  return found.length > 0 ? { ...source, attachments: Object.fromEntries(found) } : source
}
