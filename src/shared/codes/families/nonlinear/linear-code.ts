import type { Codec } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'

/**
 * The code V under a nonlinear one. Its data bits come first, its symbols are runs of bits, and it flags
 * every word that is more than t digits from all codewords. A digit is a symbol, or a bit if it has none.
 */
export type LinearCode = Pick<Codec, 'n' | 'k' | 'symbols' | 'encode' | 'decode'>

/** Both constructions correct as many digits as V. */
export function inheritedGuarantees({ symbols }: LinearCode, t: number): Guarantee[] {
  const kinds = symbols ? (['flips', 'symbols'] as const) : (['flips'] as const)
  return kinds.map((kind) => ({ promise: 'corrects', errors: { kind, count: t } }))
}
