/** τ, the time between two attempts of a free layer to switch: 1 ns, in hours. */
const ATTEMPT_TIME = 1e-9 / 3600

/** The Néel–Arrhenius law under a current I, per hour: exp(−Δ·(1 − I/I_c)) / τ. */
export function switchingRate(stability: number, currentRatio = 0): number {
  return Math.exp(-stability * (1 - currentRatio)) / ATTEMPT_TIME
}

/** The chance that one read pulse switches a cell: 1 − exp(−pulse × rate). */
export function disturbChance(stability: number, read: { pulse: number; currentRatio: number }): number {
  return -Math.expm1(-read.pulse * switchingRate(stability, read.currentRatio))
}
