import { expect, it } from 'vitest'
import { createBits, differ, flipBit } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'

it('sees a difference within a span of bits, and none outside it', () => {
  const edges = [0, 1, 30, 31, 32, 33, 63, 64, 65, 95, 96]
  for (const wrong of range(96)) {
    const word = createBits(96)
    flipBit(word, wrong)
    const spans = edges.flatMap((from) => edges.filter((to) => to >= from).map((to) => [from, to]))
    expect(spans.filter(([from, to]) => differ(word, createBits(96), from, to - from))).toEqual(
      spans.filter(([from, to]) => from <= wrong && wrong < to),
    )
  }
})
