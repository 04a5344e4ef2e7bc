import { describe, expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { galoisField } from '@shared/base/math/galois-field'
import { Random } from '@shared/base/math/random'
import { ReedSolomon } from '@shared/codes/algebraic/reed-solomon'

function encoded(code: ReedSolomon, symbolAt: (i: number) => number) {
  const word = Int32Array.from(range(code.n), symbolAt)
  code.encode(word)
  return word
}

describe('ReedSolomon', () => {
  it('has the generator (x + α)(x + α²)(x + α³)(x + α⁴) = x⁴ + α³x³ + x² + αx + α³ over GF(8)', () => {
    expect([...new ReedSolomon(galoisField(3), 7, 3).generator]).toEqual([1, 3, 1, 2, 3])
  })

  it.each([
    [7, 2],
    [6, 2],
    [5, 2],
    [4, 2],
    [3, 2],
  ])('decodes (%i,%i) as a search of all codewords does', (n, k) => {
    const code = new ReedSolomon(galoisField(3), n, k)
    const codewords = range(64).map((data) => encoded(code, (i) => (data >> (3 * i)) & 7))
    const random = new Random(n)
    for (let trial = 0; trial < 2000; trial++) {
      const word = codewords[random.below(64)].map((symbol) =>
        random.below(5) < 2 ? random.below(8) : symbol,
      )
      const erased = range(n).filter(() => random.below(3) === 0)
      const errorsFrom = (other: Int32Array) =>
        other.filter((x, i) => x !== word[i] && !erased.includes(i)).length
      const expected = codewords.find(
        (other) => other.join() === word.join() || 2 * errorsFrom(other) + erased.length <= n - k,
      )
      const decoded = word.slice()
      const found = code.decode(decoded, Int32Array.from(erased), erased.length) >= 0
      expect(`${found} ${decoded}`).toBe(`${expected !== undefined} ${expected ?? word}`)
    }
  })

  it.each([
    [255, 223, 8],
    [830, 820, 10],
    [100, 37, 16],
  ])('corrects (%i,%i) over %i bits to its limit', (n, k, m) => {
    const code = new ReedSolomon(galoisField(m), n, k)
    const random = new Random(m)
    for (let erasures = 0; erasures <= n - k; erasures++) {
      const word = encoded(code, () => random.below(2 ** m))
      const places = new Set<number>()
      while (places.size < erasures + ((n - k - erasures) >> 1)) places.add(random.below(n))
      const damaged = word.map((symbol, i) =>
        places.has(i) ? symbol ^ (1 + random.below(2 ** m - 1)) : symbol,
      )
      expect(code.decode(damaged, Int32Array.from(places), erasures)).toBe(places.size)
      expect(damaged.join()).toBe(word.join())
    }
  })
})
