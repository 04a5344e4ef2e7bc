import { valueAt } from '@shared/base/yaml/section'
import { fileOfCode, specFromFile } from '@shared/codes/importers/code-reference'
import { parseValues, rejoinCodes } from '../common/values'
import { isCodeKey } from '../variation'
import { fileOfStudy, type StudyFiles } from './study-files'

/** The files that a study's own keys name as codes, before the study is checked. */
export function codeFilesOf(study: unknown): string[] {
  const listAt = (holder: unknown, key: string): unknown[] => [valueAt(holder, key) ?? []].flat()
  const varied = listAt(study, 'vary').filter((variation) => {
    const key = valueAt(variation, 'key')
    return typeof key === 'string' && isCodeKey(key)
  })
  const lists = [
    valueAt(study, 'codes'),
    ...varied.map((variation) => valueAt(variation, 'values')),
    listAt(study, 'designs').map((design) => valueAt(valueAt(design, 'set'), 'code')),
  ]
  const codes = lists.flatMap((list) => {
    if (typeof list === 'string') return parseValues(list)
    return Array.isArray(list) ? rejoinCodes(list.filter((code) => typeof code === 'string')) : []
  })
  return codes.flatMap((code) => fileOfCode(code) ?? [])
}

/** A code that names a file becomes a spec that holds the matrix, so the study needs the file no more. */
export function resolveStudyCode(code: string, files: StudyFiles): string {
  const name = fileOfCode(code)
  if (name === undefined) return code
  const file = fileOfStudy(name, files)
  return specFromFile(code, typeof file === 'string' ? file : file.text)
}
