import { existsSync } from 'node:fs'
import type { ExampleStudy } from '@shared/api'
import { unknownName } from '@shared/base/text/nearest'
import { readStudy } from '@shared/saved/read-study'
import { readStudyFile } from './read-saved'

const texts = import.meta.glob<string>('../../../resources/studies/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const textOf = new Map(
  Object.entries(texts).map(([path, text]) => [
    path.slice(path.lastIndexOf('/') + 1).replace('.yaml', ''),
    text,
  ]),
)

function exampleStudy(id: string): ExampleStudy {
  const { study } = readStudy(textOf.get(id)!, `${id}.yaml`)
  return { id, name: study.name ?? id, description: study.description ?? '', study }
}

export function listExampleStudies(): ExampleStudy[] {
  return [...textOf.keys()].map(exampleStudy)
}

/** A file comes before a bundled study of the same name. */
export async function findStudy(name: string): ReturnType<typeof readStudyFile> {
  if (existsSync(name) || /[./\\]/.test(name)) return readStudyFile(name)
  const id = name.toLowerCase()
  if (!textOf.has(id)) throw unknownName('file or bundled study', name, [...textOf.keys()])
  return { study: exampleStudy(id).study, paths: [] }
}
