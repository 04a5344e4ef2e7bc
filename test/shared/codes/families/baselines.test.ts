import { expect, it } from 'vitest'
import { createCode } from '@shared/codes/catalogue/registry'
import { countOutcomes } from '../trial'

it.each([
  ['none:k=8', 1, [0, 0, 8]],
  ['parity:k=8', 1, [0, 9, 0]],
  ['parity:k=8', 2, [0, 0, 36]],
  ['parity:k=8', 3, [0, 84, 0]],
  // A perfect code has no syndrome to spare for detection.
  ['hamming:k=4', 2, [0, 0, 21]],
  ['hamming:k=11', 2, [0, 0, 105]],
  // Of the numbers 1 to 12, five pairs each have 13, 14 and 15 as their XOR.
  ['hamming:k=8', 2, [0, 15, 51]],
])('%s with %i flips gives %j', (spec, flips, counts) => {
  expect(countOutcomes(createCode(spec).codec, flips)).toEqual(counts)
})

it.each([
  [1, 3],
  [4, 7],
  [5, 9],
  [26, 31],
  [27, 33],
  [64, 71],
])('hamming:k=%i has the %i bits of the Hamming bound', (k, n) => {
  expect(createCode(`hamming:k=${k}`).codec.n).toBe(n)
})
