import { expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { patternsBySize } from '@shared/codes/areas/area-errors'
import { formatAreaErrors, parseAreaErrors } from '@shared/codes/areas/area-errors-text'

it('reads kinds, sizes and areas, in any case and spacing', () => {
  expect(parseAreaErrors('Flips 1 + BURST3 @ 0 - 7+shape101@8-15+flips1@4', 16)).toEqual([
    { kind: 'flips', size: 1 },
    { kind: 'burst', size: 3, area: { first: 0, last: 7 } },
    { kind: 'shape', offsets: [0, 2], area: { first: 8, last: 15 } },
    { kind: 'flips', size: 1, area: { first: 4, last: 4 } },
  ])
})

it.each(['none', 'flips2', 'flips1+burst3@0-7+shape1101@8-15'])('writes %s as it read it', (text) => {
  expect(formatAreaErrors(parseAreaErrors(text, 16))).toBe(text)
})

it.each([
  ['flips2@1-3', '1 2 3 12 13 23'],
  ['burst3@2-5', '2 3 4 5 23 34 45 24 234 35 345'],
  ['shape1101', '013 124 235'],
])('lists the patterns of %s', (text, expected) => {
  const listed: string[] = []
  for (const patterns of patternsBySize(parseAreaErrors(text, 6)[0], 6)) {
    patterns.forEach((pattern) => listed.push([...pattern].sort().join('')))
  }
  expect(listed.sort()).toEqual(expected.split(' ').sort())
})

it.each([
  ['', 'is not a set of errors'],
  ['flips1+', 'is not a set of errors'],
  ['flips0', 'is not a set of errors'],
  ['flips1 2', 'is not a set of errors'],
  ['shape110', 'is not a set of errors'],
  [`shape${'1'.repeat(65)}`, 'at most 64 bits'],
  ['burst2@7-0', 'Write @0-7'],
  ['burst2@8-16', 'bits are 0 to 15'],
  ['burst5@0-3', 'wider than its area'],
  ['flips99999999999999999999', 'wider than its area'],
])('refuses "%s"', (text, message) => {
  expect(() => parseAreaErrors(text, 16)).toThrow(InputError)
  expect(() => parseAreaErrors(text, 16)).toThrow(message)
})
