import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { readDocument } from '@shared/base/yaml/document'
import { type Edit, editScenario } from '@shared/base/yaml/edit'
import { editByTemplate } from '@shared/base/yaml/template'

const TEXTS = [
  readFileSync(new URL('../../../resources/examples/cubesat.yaml', import.meta.url), 'utf8'),
  'scrub: { Period: "1 h", pass: 1 h }\nmemory: { words: 1,024 }\npart: { upsetRate: \'1\' }',
  'scrub:\n  period: &time 1 h # shared\n  pass: *time\npart:\n  upsetRate: >-\n    1 FIT\n',
  'scrub: none\nname: 0marked00',
  '{ "scrub": { "period": 5 }, "part": {} }',
]
const VALUES = [
  '2 h',
  '1e-7 /bit/day',
  '007',
  '5 %',
  '1,5 h',
  '3 # h',
  '1: 2',
  '1 ',
  '2 µs',
  'none',
  '',
  undefined,
]

it.each(TEXTS)('gives the text and the data that a plain edit gives: %#', (text) => {
  for (const period of VALUES) {
    for (const rate of ['1e-7 /bit/day', '1,5 FIT']) {
      const edits: Edit[] = [
        [['scrub', 'period'], period],
        [['part', 'upsetRate'], rate],
      ]
      const plain = editScenario(text, edits)
      const { text: filled, document = readDocument(filled) } = editByTemplate(text, edits)
      expect(filled).toBe(plain)
      expect(document.data).toEqual(readDocument(plain).data)
      expect(document.lineOf(['part', 'upsetRate'])).toBe(readDocument(plain).lineOf(['part', 'upsetRate']))
    }
  }
})
