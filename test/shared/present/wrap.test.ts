import fc from 'fast-check'
import { expect, test } from 'vitest'
import { wrap, wrapAtMost } from '@shared/present/drawing/wrap'

const style = { size: 1, colour: '' }
const measure = (text: string) => [...text].length

test.each([
  ['is about 1.6 × 10⁻³ or 95 %', 13, ['is about', '1.6 × 10⁻³ or', '95 %']],
  ['at most < 3', 9, ['at most', '< 3']],
  ['bch:k=64,t=2', 9, ['bch:k=64,', 't=2']],
  ['😀😀😀', 2, ['😀😀', '😀']],
  ['a\r\n\nb', 5, ['a', '', 'b']],
])('%j wraps at %i', (text, width, lines) => {
  expect(wrap(text, width, style, measure)).toEqual(lines)
})

test('no line is too long, and only spaces are lost', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'ab ,×<%\n😀'), size: 'medium' })
  const property = fc.property(texts, fc.integer({ min: 1, max: 20 }), (text, width) => {
    const lines = wrap(text, width, style, measure)
    expect(lines.filter((line) => measure(line) > width)).toEqual([])
    expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''))
  })
  fc.assert(property, { seed: 1 })
})

test('a text that is cut short says so', () => {
  expect(wrapAtMost(1, 'one two three', 8, style, measure)).toEqual(['one two…'])
})
