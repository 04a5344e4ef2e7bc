import { CellSource, singly } from '../faults/cell-source'
import type { Mechanism } from '../faults/mechanism'
import { ConstantIntensity } from '../time/intensity'

/** A cell takes a random value for good. */
export const stuckCells: Mechanism = ({ part: { stuckRate }, plane, words }) => {
  if (!stuckRate) return []
  const cells = {
    words,
    groups: singly(plane.bits),
    rate: stuckRate / 2,
    intensity: new ConstantIntensity(1),
  }
  return ([0, 1] as const).map(
    (effect) => new CellSource({ ...cells, name: 'stuck cell', effect, lifetime: Infinity }),
  )
}
