import { dirname, isAbsolute, join } from 'node:path'
import { readStudy, type StudyFile } from '@shared/saved/read-study'
import { filesOfStudy, type StudyFiles } from '@shared/saved/study-files'
import { readDataFile } from '@main/files/read'
import { readLongText } from './read-saved'
import { readScenarioFile } from './read-scenario'

/** A study, and the paths of all that was read for it. The files that it names are relative to its folder. */
export async function readStudyFile(path: string): Promise<StudyFile & { paths: string[] }> {
  const text = await readLongText(path)
  const beside = (name: string): string => (isAbsolute(name) ? name : join(dirname(path), name))
  const { scenarios, data } = filesOfStudy(text)
  const files: [string, StudyFiles[string]][] = []
  for (const name of scenarios) files.push([name, await readScenarioFile(beside(name))])
  for (const name of data) files.push([name, await readDataFile(beside(name))])
  return {
    ...readStudy(text, path, Object.fromEntries(files)),
    paths: [path, ...files.map(([name]) => beside(name))],
  }
}
