import { describe, expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { galoisField } from '@shared/base/math/galois-field'
import { Random } from '@shared/base/math/random'

function longMultiply(a: number, b: number, m: number, polynomial: number) {
  let product = 0
  for (let i = 0; i < m; i++) if ((b >> i) & 1) product ^= a << i
  for (let i = 2 * m - 2; i >= m; i--) if ((product >> i) & 1) product ^= polynomial << (i - m)
  return product
}

describe.each(range(15, 2))('GF(2^%i)', (m) => {
  const field = galoisField(m)

  it('has a primitive α', () => {
    expect(new Set(field.exp.filter((x) => x > 0)).size).toBe(2 ** m - 1)
  })

  it('multiplies as polynomials do, and divides back', () => {
    const random = new Random(m)
    for (let i = 0; i < 100; i++) {
      const [a, b] = [random.below(2 ** m), 1 + random.below(2 ** m - 1)]
      const product = longMultiply(a, b, m, field.polynomial)
      expect([field.multiply(a, b), field.divide(product, b)]).toEqual([product, a])
    }
  })

  it('solves y² + y = c for the half of all c that have roots', () => {
    const solved = range(2 ** m).filter((c) => field.solveQuadratic(c) >= 0)
    expect(solved).toHaveLength(2 ** (m - 1))
    const roots = solved.map((c) => field.solveQuadratic(c))
    expect(roots.every((y, i) => (longMultiply(y, y, m, field.polynomial) ^ y) === solved[i])).toBe(true)
  })
})
