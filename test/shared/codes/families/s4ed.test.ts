import { describe, expect, it } from 'vitest'
import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import {
  allBytes,
  fewestCheckBits,
  fullLength,
  kanedaBytes,
  s4edMatrix,
} from '@shared/codes/families/s4ed/matrix'
import { isSecDedS4ed } from './s4ed-check'

describe('s4ed', () => {
  it.each([
    [4, 4],
    [5, 8],
    [6, 24],
    [7, 48],
    [8, 112],
    [9, 224],
    [10, 480],
    [11, 960],
    [13, 3968],
  ])('has at r=%i the length %i, and sees every byte error', (r, n) => {
    const columns = allBytes(r).flat()
    expect([columns.length, fullLength(r)]).toEqual([n, n])
    expect(isSecDedS4ed(columns)).toBe(true)
    expect(columns.every((column) => popCount(column) % 2)).toBe(true)
  })

  it("starts with h₀₁ and h₀₂ of Kaneda's eq. 5", () => {
    expect(kanedaBytes(8).slice(0, 2)).toEqual([
      [0b1100_0001, 0b1100_0010, 0b0001_1100, 0b0010_1100],
      [0b1010_0001, 0b1010_0100, 0b0001_1010, 0b0100_1010],
    ])
  })

  it.each([
    [24, 18],
    [40, 32],
    [72, 64],
    [112, 104],
    [138, 128],
    [480, 470],
    [1984, 1972],
  ])('makes (%i,%i)', (n, k) => {
    const { codec } = createCode(`s4ed:k=${k}`)
    expect(codec).toMatchObject({ n, k, dataPositions: range(k) })
    expect(codec.symbols!.flat()).toEqual(range(n))
    expect(codec.symbols).toHaveLength(Math.ceil(n / 4))
  })

  it('makes (39,32) and (137,128) with an odd r, and refuses too small a one', () => {
    expect(createCode('s4ed:k=32,r=7').codec).toMatchObject({ n: 39, dataPositions: range(32) })
    expect(createCode('s4ed:k=128,r=9').codec).toMatchObject({ n: 137, dataPositions: range(128) })
    expect(() => createCode('s4ed:k=42,r=7')).toThrow('at most 41 data bits. The nearest is s4ed:k=42,r=8.')
  })

  it('keeps its powers with any r that is enough', () => {
    for (const k of [1, 2, 3, 4, ...range(4, 38), ...range(4, 212), ...range(4, 946), 3955]) {
      for (let r = fewestCheckBits(k); r <= 14; r++) {
        const { columns } = s4edMatrix(k, r)
        expect([columns.length, isSecDedS4ed(columns)], `k=${k},r=${r}`).toEqual([k + r, true])
      }
    }
  })

  it('keeps its powers however it is shortened', () => {
    for (const k of [...range(130, 1), ...range(8, 467), ...range(8, 1969), 8050]) {
      const { columns, checkPositions } = s4edMatrix(k)
      expect(columns.length - checkPositions.length).toBe(k)
      expect(isSecDedS4ed(columns), `k=${k}`).toBe(true)
    }
  })
})
