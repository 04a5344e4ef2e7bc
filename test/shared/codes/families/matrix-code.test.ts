import { describe, expect, it } from 'vitest'
import { createCode } from '@shared/codes/catalogue/registry'
import { countOutcomes } from '../trial'
import { codewordBits, minimumDistance } from './tiles'

describe('matrix-code', () => {
  const { codec } = createCode('matrix-code')

  it('is a (32,16) code of distance 4', () => {
    expect([codec.n, codec.k, minimumDistance(codec)]).toEqual([32, 16, 4])
    expect(codewordBits(codec, 1 << 6)).toEqual([9, 12, 13, 30])
  })

  it('corrects the 120 pairs of data bits, and flags the other pairs', () => {
    expect(countOutcomes(codec, 2)).toEqual([120, 496 - 120, 0])
  })
})
