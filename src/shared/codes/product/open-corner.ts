import { LINE_GENERATOR } from './line'
import type { TileShape } from './tile'

/** Extended Hamming both ways, without the checks on checks: (48,16), of distance 7. */
export const OPEN_CORNER: TileShape = { widths: [8, 8, 8, 8, 4, 4, 4, 4], columnGenerator: LINE_GENERATOR }

/**
 * Its decoders mend many patterns past the 3 flips that the distance ensures. So their data are trusted if at
 * most 3 check bits disagree with them (one wrong data bit makes 6), or if they were left as stored
 * and all the rows or all the columns agree.
 */
export function checksVouch(dataFlips: number, wrongBeside: number, wrongBelow: number): boolean {
  return wrongBeside + wrongBelow <= 3 || (dataFlips === 0 && (wrongBeside === 0 || wrongBelow === 0))
}
