import { describe, expect, it } from 'vitest'
import { createCode } from '@shared/codes/catalogue/registry'
import { Trial } from '../trial'
import { codewordBits, minimumDistance } from './tiles'

describe('clc', () => {
  const { codec } = createCode('clc')

  it('is a (40,16) product of distance 4 × 2', () => {
    expect([codec.n, codec.k, minimumDistance(codec)]).toEqual([40, 16, 8])
    expect(codewordBits(codec, 1 << 6)).toEqual([10, 13, 14, 15, 34, 37, 38, 39])
  })

  it('rebuilds one row from the column parities, and flags double errors in two', () => {
    expect(new Trial(codec).read([8, 9, 10, 11, 12])).toBe('corrected')
    expect(new Trial(codec).read([0, 1, 10, 19, 28])).toBe('corrected')
    expect(new Trial(codec).read([0, 1, 8, 9])).toBe('detected')
  })
})
