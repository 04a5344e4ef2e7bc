/** A figure with its 95 % interval. */
export interface Estimate {
  value: number
  low: number
  /** Null when nothing bounds the figure from above. */
  high: number | null
  /**
   * Set when only one end is known. `upper`: nothing was seen, so `value` is 0 and `high` is the figure to
   * quote. `lower`: the figure was out of reach, so `value` equals `low`.
   */
  bound?: 'upper' | 'lower'
}

export interface Probability extends Estimate {
  high: number
}
