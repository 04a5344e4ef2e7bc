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

export function listExampleStudies(): ExampleStudy[] {
  return Object.entries(texts).map(([path, text]) => {
    const fileName = path.slice(path.lastIndexOf('/') + 1)
    const id = fileName.replace('.yaml', '')
    const { study } = readStudy(text, fileName)
    return { id, name: study.name ?? id, description: study.description ?? '', study }
  })
}

/** A file comes before a bundled study of the same name. */
export async function findStudy(name: string): ReturnType<typeof readStudyFile> {
  if (existsSync(name) || /[./\\]/.test(name)) return readStudyFile(name)
  const examples = listExampleStudies()
  const ids = examples.map(({ id }) => id)
  if (!ids.includes(name.toLowerCase())) throw unknownName('file or bundled study', name, ids)
  return { study: examples[ids.indexOf(name.toLowerCase())].study, paths: [] }
}
