import { expect, it } from 'vitest'
import { nearest } from '@shared/base/text/nearest'

it.each([
  ['perod', 'period'],
  ['PASS', 'pass'],
  ['wordsperrow', 'wordsPerRow'],
  ['temperature', undefined],
  ['', undefined],
])('takes "%s" for %s', (word, expected) => {
  expect(nearest(word, ['period', 'pass', 'words', 'wordsPerRow'])).toBe(expected)
})
