import { describe, expect, it } from 'vitest'
import { createCode } from '@shared/codes/catalogue/registry'
import { daecMatrix } from '@shared/codes/families/daec/matrices'
import { countFourCycles } from '@shared/codes/linear/four-cycles'
import { xorDepth, xorGates } from '@shared/codes/linear/gate-count'
import { countOutcomes } from '../trial'

// Gates, depth and cycles are Dutta and Touba's table 1. The outcomes of pairs were counted independently.
describe.each([
  {
    k: 16,
    n: 22,
    gates: 48,
    depth: 4,
    total: 251,
    bad: 118,
    pairs: [21, 75, 135],
    share: '135 of 210 (64 %)',
  },
  {
    k: 32,
    n: 39,
    gates: 96,
    depth: 4,
    total: 1363,
    bad: 379,
    pairs: [38, 300, 403],
    share: '403 of 703 (57 %)',
  },
  {
    k: 64,
    n: 72,
    gates: 224,
    depth: 5,
    total: 8289,
    bad: 1316,
    pairs: [71, 1129, 1356],
    share: '1356 of 2485 (55 %)',
  },
])('daec ($n,$k)', ({ k, n, gates, depth, total, bad, pairs, share }) => {
  const { codec } = createCode(`daec:k=${k}`)

  it('has the published size, gates and cycles', () => {
    const matrix = daecMatrix(k)
    expect([codec.n, xorGates(matrix), xorDepth(matrix)]).toEqual([n, gates, depth])
    expect(countFourCycles(matrix)).toEqual({ total, bad, forbidden: 0 })
  })

  it('corrects adjacent pairs, and miscorrects most others', () => {
    expect(countOutcomes(codec, 2)).toEqual(pairs)
  })

  it('warns of the pairs that it miscorrects', () => {
    expect(codec.cautions?.[0]).toContain('more than half of all non-adjacent pairs')
    expect(codec.cautions?.[0]).toContain(share)
  })
})

it.each([
  [8, 16],
  [20, 16],
  [24, 32],
  [60, 64],
  [128, 64],
])('offers, for k=%i, the matrix for %i', (k, nearest) => {
  expect(() => createCode(`daec:k=${k}`)).toThrow(`The nearest is daec:k=${nearest}.`)
})
