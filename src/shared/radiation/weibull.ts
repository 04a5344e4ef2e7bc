/** σ(x) = plateau · (1 − exp(−((x − onset) / width)^power)), with x as in `Spectrum` and σ in cm² per bit. */
export interface Weibull {
  onset: number
  width: number
  power: number
  plateau: number
}

/** The range of ln(((x − onset) / width)^power) outside which next to no cell has its threshold. */
const [LOWEST, HIGHEST] = [-30, 3.6]
const SLICES = 3000

export function crossSectionAt({ onset, width, power, plateau }: Weibull, x: number): number {
  return x <= onset ? 0 : -plateau * Math.expm1(-(((x - onset) / width) ** power))
}

/** Reads the curve as the distribution of the cells' thresholds, and visits it in slices. */
export function forEachThreshold(
  { onset, width, power }: Weibull,
  visit: (threshold: number, share: number) => void,
  slices: number = SLICES,
): void {
  const step = (HIGHEST - LOWEST) / slices
  let below = 0
  for (let index = 0; index < slices; index++) {
    const middle = LOWEST + (index + 0.5) * step
    const upTo = -Math.expm1(-Math.exp(middle + step / 2))
    visit(onset + width * Math.exp(middle / power), upTo - below)
    below = upTo
  }
}
