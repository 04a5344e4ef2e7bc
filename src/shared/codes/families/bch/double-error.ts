import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { GaloisField } from '@shared/base/math/galois-field'

export function cube(field: GaloisField, x: number): number {
  return field.multiply(x, field.multiply(x, x))
}

/** x, x², x⁴, … up to x^(2^(m−1)). Their sum is the trace of x. */
export function conjugates(field: GaloisField, x: number): number[] {
  return range(field.m).map((i) => field.alphaTo(field.log[x] * 2 ** i))
}

/** Bit i is the trace of αⁱ. The trace is linear, so this mask gives that of every element. */
export function traceMask(field: GaloisField): number {
  const traces = range(field.m).map((i) => conjugates(field, 1 << i).reduce((sum, x) => sum ^ x))
  return traces.reduce((mask, bit, i) => mask | (bit << i), 0)
}

export function trace(mask: number, x: number): number {
  return popCount(mask & x) & 1
}
