import erfc from '@stdlib/math-base-special-erfc'

export interface Normal {
  mean: number
  sigma: number
}

const tail = (z: number): number => erfc(z / Math.SQRT2) / 2

/** The chance of a value between two bounds. It works from the nearer tail, to keep its digits far out. */
export function shareBetween({ mean, sigma }: Normal, low: number, high: number): number {
  if (high <= low) return 0
  const [from, to] = [(low - mean) / sigma, (high - mean) / sigma]
  return from > 0 ? tail(from) - tail(to) : tail(-to) - tail(-from)
}
