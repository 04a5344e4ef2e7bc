import { describe, expect, it } from 'vitest'
import { createCode } from '@shared/codes/catalogue/registry'
import { Trial } from '../trial'
import { codewordBits, dataAt, tally } from './tiles'

describe('opcosa', () => {
  const { codec } = createCode('opcosa')

  it('stores the same bits as lpc', () => {
    for (let bit = 0; bit < 16; bit++)
      expect(codewordBits(codec, 1 << bit)).toEqual(codewordBits(createCode('lpc').codec, 1 << bit))
  })

  it('corrects every 2 flips, and flags the patterns of 3 that it misses', () => {
    expect(tally(codec, 2).corrected).toBe(1128)
    const { corrected, patterns, silent } = tally(codec, 3)
    expect(corrected).toBeLessThan(patterns)
    expect(silent).toBe(0)
  })

  it.each([
    ["the thesis's diagonal", dataAt(codec, 0, 5, 10, 15)],
    ['Figure 33', dataAt(codec, 5, 6, 7, 9)],
    ['Table 25, a row of three', [0, 1, 2]],
    ['Table 26, a square', [9, 10, 17, 18]],
    ['Table 26, a square across the right edge', [3, 4, 11, 12]],
    ['Table 26, a square across the bottom edge', [24, 25, 32, 33]],
    ['Table 27, a flat zigzag', [0, 1, 9, 10]],
    ['Table 28, a column of three', [0, 8, 16]],
    ['Table 29, an upright zigzag', [0, 8, 9, 17]],
    ['Table 30, a row of three from the last data bit', [27, 28, 29]],
  ])('corrects %s', (_, pattern) => {
    expect(new Trial(codec).read(pattern)).toBe('corrected')
  })
})
