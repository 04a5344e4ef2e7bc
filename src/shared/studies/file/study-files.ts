import { InputError } from '@shared/base/errors/input-error'
import type { ScenarioSource } from '@shared/scenario/scenario'

/** The files that a study names, by the names that it uses. A scenario may come with attachments of its own. */
export type StudyFiles = Record<string, string | ScenarioSource>

export function fileOfStudy(name: string, files: StudyFiles): StudyFiles[string] {
  if (Object.hasOwn(files, name)) return files[name]
  throw new InputError(
    `The file "${name}" did not come with the study. Run it with "scrubjay study FILE", which reads that too.`,
  )
}
