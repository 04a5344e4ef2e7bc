import { type Bits, clearBits, setBit } from '@shared/base/math/bits'
import type { Random } from '@shared/base/math/random'
import type { Pattern, PatternSet } from '../patterns/pattern-set'
import type { Conditions } from './result'

/** Each of n bits is in error with the same chance. Such patterns can only be drawn, and may be empty. */
export function independentErrors(n: number, chance: number): Pick<PatternSet, 'sample'> {
  return {
    sample(random) {
      const pattern: number[] = []
      for (let bit = gap(chance, random); bit < n; bit += 1 + gap(chance, random)) pattern.push(bit)
      return pattern
    },
  }
}

/** Overwrites `flags`: a bit of the pattern is flagged with chance `pErr`, and any other with `pCorr`. */
export function drawFlags(
  flags: Bits,
  n: number,
  pattern: Pattern,
  { pErr, pCorr }: NonNullable<Conditions['erasures']>,
  random: Random,
): void {
  clearBits(flags)
  for (let bit = gap(pCorr, random); bit < n; bit += 1 + gap(pCorr, random)) setBit(flags, bit, 1)
  for (const bit of pattern) setBit(flags, bit, random.uniform() < pErr ? 1 : 0)
}

/** The misses before the next hit, which are geometric. */
function gap(chance: number, random: Random): number {
  return chance > 0 ? Math.floor(random.exponential() / -Math.log1p(-chance)) : Infinity
}
