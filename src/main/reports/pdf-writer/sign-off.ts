import { COLOURS, label, segment } from '@shared/present/drawing/shapes'
import { SIGN_OFF_TABLE } from '../document/model'
import { keptTogether, type Strip } from './pages'
import { headStyle, rule } from './table'

const LEFTS = [0, 84, 244, 324]
const [HEAD, ROW] = [18, 36]

export function signOff(): Strip[] {
  const row = (height: number, cells: string[], colour: string): Strip => ({
    height,
    shapes: [
      ...LEFTS.slice(1).map((left) =>
        segment(left - 6, 0, left - 6, height, { stroke: COLOURS.grid, width: 0.6 }),
      ),
      ...cells.map((cell, column) =>
        label([LEFTS[column], height / 2 + 3], cell, { ...headStyle(), colour }),
      ),
      ...rule(COLOURS.rule, height).shapes,
    ],
  })
  const roles = SIGN_OFF_TABLE.roles.map((role) => row(ROW, [role], COLOURS.ink))
  return keptTogether([rule(), row(HEAD, SIGN_OFF_TABLE.columns, COLOURS.muted), ...roles])
}
