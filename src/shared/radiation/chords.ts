/** A sensitive volume, in cm. The third side is its depth: the path of an ion at normal incidence. */
export type Box = [x: number, y: number, depth: number]

const POLAR_STEPS = 32

/**
 * The area that a box shows to lines which cross it over more than `chord`, averaged over directions. For a
 * direction u this is −d/ds of (a − s·ux)(b − s·uy)(c − s·uz), the volume that the box shares with a copy
 * shifted by s·u. The azimuth is integrated in closed form, and the polar cosine by the midpoint rule.
 */
export function areaWithChordsOver(box: Box, chord: number): number {
  const [a, b, c] = [...box].sort((p, q) => q - p)
  const lowest = Math.sqrt(Math.max(0, 1 - (a * a + b * b) / (chord * chord)))
  const step = (Math.min(1, c / chord) - lowest) / POLAR_STEPS
  if (step <= 0) return 0

  let sum = 0
  for (let index = 0; index < POLAR_STEPS; index++) {
    const up = lowest + (index + 0.5) * step
    const level = Math.sqrt(1 - up * up)
    const reach = chord * level
    // The azimuth runs between the angles at which the chord no longer fits along a, and along b.
    const firstCos = Math.min(1, a / reach)
    const firstSin = Math.sqrt(1 - firstCos ** 2)
    const lastSin = Math.min(1, b / reach)
    const linear = b * (lastSin - firstSin) - a * (Math.sqrt(1 - lastSin ** 2) - firstCos)
    const squared = reach * (lastSin ** 2 - firstSin ** 2)
    const angle = Math.asin(lastSin) - Math.asin(firstSin)
    sum +=
      (c - chord * up) * level * (linear - squared) + up * (a * b * angle - reach * (linear - squared / 2))
  }
  return Math.max(0, (2 / Math.PI) * sum * step)
}
