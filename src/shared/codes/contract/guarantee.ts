/** Any 1 to `count` bits. */
interface Flips {
  kind: 'flips'
  count: number
}

/** Any bits within `length` consecutive ones. */
interface Burst {
  kind: 'burst'
  length: number
}

/** Any bits within up to `count` of the codec's symbols. */
interface Symbols {
  kind: 'symbols'
  count: number
  /** In each symbol, at most this many bits. */
  flips?: number
  /** In each symbol, only bits within this many consecutive ones. */
  burst?: number
}

/** Any bits within a rectangle of the codec's grid. */
interface Patch {
  kind: 'patch'
  rows: number
  columns: number
  /** At most this many bits. */
  flips?: number
}

/** Exactly these patterns. */
interface Listed {
  kind: 'listed'
  patterns: readonly (readonly number[])[]
}

/** A set of non-zero error patterns, as data. */
export type ErrorClass = (Flips | Burst | Symbols | Patch | Listed) & {
  /** Only these codeword bits are in error. */
  within?: readonly number[]
  /** Only bits that hold a 1 are in error. */
  oneWay?: boolean
}

/**
 * A promise about every pattern of a class, for all data. `corrects`: the data are right and not flagged.
 * `detects`: the data are right, or flagged. It is made for reads without erasure flags, unless it says so.
 */
export interface Guarantee {
  promise: 'corrects' | 'detects'
  errors: ErrorClass
  /**
   * It also holds when up to this many more bits (symbols, for a class of symbols) are flagged as erased,
   * whether those are right or wrong. The class may then have a `count` of 0.
   */
  erasures?: number
  /** It holds whichever bits are flagged. */
  anyFlags?: boolean
}

export const CORRECTS_SQUARES: Guarantee = {
  promise: 'corrects',
  errors: { kind: 'patch', rows: 2, columns: 2 },
}

/** Corrects any `corrected` flips, and is never silently wrong for up to `detected`. */
export function flipGuarantees(corrected: number, detected: number): Guarantee[] {
  const corrects: Guarantee = { promise: 'corrects', errors: { kind: 'flips', count: corrected } }
  if (detected === corrected) return [corrects]
  return [corrects, { promise: 'detects', errors: { kind: 'flips', count: detected } }]
}
