import type { ExampleStudy } from '@shared/api'
import { readStudy } from '@shared/saved/read-study'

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
