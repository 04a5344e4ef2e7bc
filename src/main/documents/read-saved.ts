import { dirname, isAbsolute, join } from 'node:path'
import { inFile } from '@shared/base/errors/input-error'
import { readResult } from '@shared/saved/read-result'
import { readStudy, type StudyFile } from '@shared/saved/read-study'
import type { Reportable } from '@shared/saved/report'
import { filesOfStudy, type StudyFiles } from '@shared/saved/study-files'
import { mergeShards, type ShardFile } from '@shared/studies/merge'
import type { StudyResult } from '@shared/studies/study'
import { readDataFile } from '@main/files/read'
import { withOwnThread } from '@main/jobs/pool'
import { withProvedStudyCodes } from '@main/rtl/prove-stored'
import { readLongText } from './long-text'
import { readScenarioFile } from './read-scenario'

export async function readResultFile(path: string): Promise<Reportable> {
  const text = await readLongText(path)
  return inFile(path, () => readResult(text))
}

/** A study, and the paths of all that was read for it. The files that it names are relative to its folder. */
export async function readStudyFile(path: string): Promise<StudyFile & { paths: string[] }> {
  const text = await readLongText(path)
  const beside = (name: string): string => (isAbsolute(name) ? name : join(dirname(path), name))
  const { scenarios, data, codes } = filesOfStudy(text)
  const files: [string, StudyFiles[string]][] = []
  for (const name of scenarios) files.push([name, await readScenarioFile(beside(name))])
  for (const name of data) files.push([name, await readDataFile(beside(name))])
  const named = Object.fromEntries(files)
  const read = readStudy(text, path, named)
  return {
    ...read,
    study: await withOwnThread((job) => withProvedStudyCodes(read.study, codes, named, job)),
    paths: [path, ...files.map(([name]) => beside(name))],
  }
}

export async function mergeShardFiles(files: string[]): Promise<StudyResult> {
  const shards: ShardFile[] = []
  for (const file of files) shards.push({ file, result: (await readStudyFile(file)).result })
  return mergeShards(shards)
}
