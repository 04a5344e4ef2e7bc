import { expect, test } from 'vitest'
import {
  countOf,
  formatBits,
  formatBytes,
  formatCount,
  formatDuration,
  formatNumber,
  formatProbability,
} from '@shared/base/numbers/format'
import { formatEstimate } from '@shared/base/numbers/format-estimate'

test.each([
  [0, '0'],
  [0.15612, '0.156'],
  [0.001607, '1.6 × 10⁻³'],
  [9.96e-5, '1.0 × 10⁻⁴'],
  [0.0099999, '0.01'],
  [3137, '3,140'],
  [999_999, '1.0 × 10⁶'],
  [5.4e14, '5.4 × 10¹⁴'],
  [-2.5, '−2.5'],
  [Infinity, '∞'],
])('the number %d reads %s', (value, text) => expect(formatNumber(value)).toBe(text))

test.each([
  [1, '1'],
  [0.9994, '0.9994'],
  [0.99996, '0.99996'],
  [1 - 2e-9, '1 − 2.0 × 10⁻⁹'],
  [8.065e-11, '8.1 × 10⁻¹¹'],
])('the probability %d reads %s', (value, text) => expect(formatProbability(value)).toBe(text))

test('no probability below 1 reads 1', () => {
  for (let rest = 0.1; rest > 2e-16; rest *= 0.97) expect(Number(formatProbability(1 - rest))).not.toBe(1)
})

test.each([
  [0, '0 h'],
  [1 / 6, '10 min'],
  [100, '100 h'],
  [2160, '90 days'],
  [8766, '1 year'],
  [3100 * 8766, '3,100 years'],
  [0.25 / 3600, '250 ms'],
  [1 - 1e-15, '1 h'],
  [1e-11, '0.036 µs'],
])('%d hours read %s', (hours, text) => expect(formatDuration(hours)).toBe(text))

test('counts keep every digit, and sizes take binary units', () => {
  expect(formatCount(2 ** 33)).toBe('8,589,934,592')
  expect([countOf(1, 'word'), countOf(1024, 'word')]).toEqual(['1 word', '1,024 words'])
  expect([72, 1023, 2 ** 25].map(formatBits)).toEqual(['72 bit', '1,023 bit', '32 Mibit'])
  expect(formatBytes(4.5 * 2 ** 20)).toBe('4.5 MiB')
})

test('an interval that only allows for rounding earns no digits', () => {
  const value = 20.48566
  expect(formatEstimate({ value, low: value - 2e-8, high: value + 2e-8 }, formatNumber)).toBe('20.5')
})
