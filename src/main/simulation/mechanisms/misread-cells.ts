import { CellSource, singly } from '../faults/cell-source'
import type { Mechanism } from '../faults/mechanism'
import { AtStart } from '../time/intensity'

/** A cell whose resistance in one state lies past the read reference reads as the other state, from the start. */
export const misreadCells: Mechanism = ({ part: { sensing }, plane, words }) =>
  (sensing?.misread ?? []).map(({ reads, share, flagged }) => {
    const kind = { name: 'misread cell', effect: reads, lifetime: Infinity, flagged }
    return new CellSource({
      ...kind,
      words,
      groups: singly(plane.bits),
      rate: -Math.log1p(-share),
      intensity: new AtStart(1),
    })
  })
