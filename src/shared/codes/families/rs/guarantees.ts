import { range } from '@shared/base/math/combinations'
import type { Guarantee } from '../../contract/guarantee'

/** Whether a decoder tries its erasure flags before it looks for errors alone, or only when that fails. */
export type ErasureOrder = 'first' | 'last'

export interface Reach {
  /** The minimum distance less one: 2 × errors + erasures may add up to this. */
  redundancy: number
  m: number
  interleave: number
  /** Absent if flags are not read. */
  erasures?: ErasureOrder
}

function forSymbolsAndFlips(
  promise: Guarantee['promise'],
  count: number,
  flags?: Pick<Guarantee, 'erasures' | 'anyFlags'>,
): Guarantee[] {
  return (['symbols', 'flips'] as const).map((kind) => ({ promise, errors: { kind, count }, ...flags }))
}

export function rsGuarantees({ redundancy, m, interleave, erasures }: Reach): Guarantee[] {
  const t = redundancy >> 1
  const guarantees: Guarantee[] = []
  if (t > 0)
    guarantees.push(...forSymbolsAndFlips('corrects', t, erasures === 'last' ? { anyFlags: true } : {}))
  if (redundancy % 2) guarantees.push(...forSymbolsAndFlips('detects', t + 1))
  // Such a burst can touch t + 1 of the codec's symbols, but only t in each interleaved code.
  if (t > 0 && interleave > 1)
    guarantees.push({ promise: 'corrects', errors: { kind: 'burst', length: (t * interleave - 1) * m + 1 } })
  for (const errors of erasures === 'first' ? range(redundancy - t).reverse() : [])
    guarantees.push(...forSymbolsAndFlips('corrects', errors, { erasures: redundancy - 2 * errors }))
  return guarantees
}

export const FALSE_FLAGS =
  'False erasure flags can turn a correctable error into a silent one; with erasures=last they cannot.'

export function rsCautions({ redundancy, erasures }: Reach): string[] {
  const cautions = [`Detection of errors in ${Math.ceil(redundancy / 2) + 1} symbols is not guaranteed.`]
  if (redundancy === 1) cautions.push('One check symbol corrects nothing without an erasure flag.')
  else if (erasures === 'first') cautions.push(FALSE_FLAGS)
  return cautions
}
