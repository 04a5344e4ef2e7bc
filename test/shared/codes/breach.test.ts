import { expect, it } from 'vitest'
import { createCode } from '@shared/codes/catalogue/registry'
import { describeGuarantee } from '@shared/codes/contract/describe-guarantee'
import type { Guarantee } from '@shared/codes/contract/guarantee'
import { findBreach } from './breach'

const corrects = (errors, more = {}): Guarantee => ({ promise: 'corrects', errors, ...more })

it.each([
  ['hsiao', corrects({ kind: 'flips', count: 2 }), 'corrects up to 2 flipped bits'],
  [
    'hsiao',
    { promise: 'detects', errors: { kind: 'burst', length: 5 } },
    'detects any burst of up to 5 bits',
  ],
  ['hsiao', corrects({ kind: 'listed', patterns: [[0], [1, 2]] }), 'corrects flips of bits {0} or {1, 2}'],
  [
    'hsiao',
    corrects({
      kind: 'listed',
      patterns: [
        [2, 4],
        [3, 5],
        [4, 6],
      ],
    }),
    'corrects the error pattern 101 anywhere in bits 2-6',
  ],
  [
    'hsiao',
    corrects({ kind: 'flips', count: 2, within: [0, 1, 2, 9] }),
    'corrects up to 2 flipped bits, among bits 0-2, 9',
  ],
  ['hsiao', corrects({ kind: 'flips', count: 0 }, { erasures: 2 }), 'corrects up to 2 erased bits'],
  [
    'hsiao',
    corrects({ kind: 'flips', count: 1 }, { erasures: 1 }),
    'corrects 1 flipped bit, together with 1 erased bit',
  ],
  [
    'hsiao',
    corrects({ kind: 'flips', count: 2, oneWay: true, within: [4, 5] }),
    'corrects up to 2 flipped bits, among bits 4-5, if only ones turn to zeros',
  ],
  ['s4ed', corrects({ kind: 'symbols', count: 1, burst: 2 }), 'corrects a burst of up to 2 bits in 1 symbol'],
  [
    'rectangular',
    corrects({ kind: 'patch', rows: 2, columns: 2 }),
    'corrects any error within 2 rows by 2 columns of the grid',
  ],
] as [string, Guarantee, string][])('catches a false claim of %s: %j', (spec, guarantee, phrase) => {
  expect(describeGuarantee(guarantee)).toBe(phrase)
  expect(findBreach(createCode(spec).codec, [guarantee])).toContain(phrase)
})

it('catches a decoder that flags can mislead', () => {
  const { codec } = createCode('hsiao')
  const gullible = Object.assign(Object.create(codec), {
    decode: (word, data, flags) => codec.decode(flags ? word.map((bits, i) => bits ^ flags[i]) : word, data),
  })
  const single = { kind: 'flips', count: 1 }
  expect(findBreach(gullible, [corrects(single)])).toBeUndefined()
  expect(findBreach(gullible, [corrects(single, { anyFlags: true })])).toMatch(/whichever bits are flagged/)
})
