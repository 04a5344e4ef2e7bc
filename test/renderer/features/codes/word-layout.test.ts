import { expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { catalogue } from '@shared/codes/catalogue/registry'
import { layOutWord, neighbour } from '@renderer/features/codes/playground/word-layout'

it('draws every bit of every ready code once', { timeout: 30_000 }, () => {
  for (const { spec, codec } of catalogue()) {
    const bits = layOutWord(codec)
      .rows.flat()
      .filter((bit) => bit !== undefined)
    expect(bits.sort((a, b) => a - b).join(), spec).toBe(range(codec.n).join())
  }
})

it('steps over the empty cells of a grid, and stops at its edge', () => {
  const layout = layOutWord({ n: 5, grid: { rows: 3, columns: 2, cells: [0, 1, 2, 4, 5] } })
  expect(neighbour(layout, 1, 1, 0)).toBe(4)
  expect(neighbour(layout, 2, 0, 1)).toBe(3)
  expect(neighbour(layout, 0, -1, 0)).toBe(0)
})
