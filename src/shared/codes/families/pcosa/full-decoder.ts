import { type Bits, popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { CrossingLines } from '../../product/crossing-lines'
import { EVERY_LINE, LINE_GENERATOR, lineSyndrome, ODD, PLACES, syndromeAt } from '../../product/line'
import type { Tile, TileShape } from '../../product/tile'
import type { TileDecoder } from '../../product/tile-codec'

/** The whole product of two extended Hamming codes: (64,16), of distance 4 × 4. */
export const FULL_SQUARE: TileShape = { widths: [8, 8, 8, 8, 8, 8, 8, 8], columnGenerator: LINE_GENERATOR }

/** At distance 16, a codeword within 7 flips is the nearest, and no 8 flips lead that close to a wrong one. */
export const RADIUS = 7

const HIGHEST_COST = 8 * 4

/**
 * Corrects every pattern of up to 7 flips: rows first, then each data column by the rows' reliability.
 *
 * A row's syndrome shows w = 0, 1 or 2 errors, and one error is corrected. In a column, let it cost w to keep
 * that row's bit and 4 − w to change it. The true column pays no more in a row than the row had flips: it had at
 * least w, and at least 4 − w if a bit is still wrong, because row codewords are 4 apart (for w = 2 the two costs
 * are the same). So the true column costs at most 7. Any other column codeword differs from it in 4 rows or
 * more, in each of which their costs add up to 4, so it costs at least 16 − 7 = 9. The cheapest is the true one.
 */
export class PcosaFullDecoder implements TileDecoder {
  private readonly lines: CrossingLines
  /** For each syndrome of a line, its 16 error patterns, lightest first. */
  private readonly cosets = Uint8Array.from(
    range(256).sort((a, b) => lineSyndrome(a) - lineSyndrome(b) || popCount(a) - popCount(b)),
  )

  constructor(tile: Tile) {
    this.lines = new CrossingLines(tile, {
      rowChecks: EVERY_LINE,
      rowParities: EVERY_LINE,
      columnChecks: EVERY_LINE,
      columnParities: EVERY_LINE,
    })
  }

  findErrors(word: Bits): number {
    const { lines } = this
    lines.load(word)
    let cleanRows = 0
    let correctedRows = 0
    for (let row = 0; row < 8; row++) {
      const syndrome = syndromeAt(lines.rows, row)
      if (syndrome === 0) cleanRows |= 1 << row
      if (syndrome < ODD) continue
      correctedRows |= 1 << row
      lines.flip(row, PLACES[syndrome & 7])
    }
    let errors = lines.dataFlips
    for (let column = 0; column < 4; column++) {
      const rows = this.cheapest(syndromeAt(lines.columns, column), cleanRows, correctedRows)
      errors ^= ((rows & 1) | ((rows & 2) << 3) | ((rows & 4) << 6) | ((rows & 8) << 9)) << column
    }
    return errors
  }

  trusts(dataFlips: number, checksBeside: number, checksBelow: number): boolean {
    return dataFlips + checksBeside + checksBelow <= RADIUS
  }

  /** The rows to change in a column. A change adds 4 − 2w to the cost of keeping every bit. */
  private cheapest(syndrome: number, cleanRows: number, correctedRows: number): number {
    const keepingCost = 16 - 2 * popCount(cleanRows) - popCount(correctedRows)
    let best = 0
    let least = HIGHEST_COST + 1
    for (let at = 16 * syndrome; at < 16 * syndrome + 16 && least > RADIUS; at++) {
      const rows = this.cosets[at]
      const cost = keepingCost + 4 * popCount(rows & cleanRows) + 2 * popCount(rows & correctedRows)
      if (cost >= least) continue
      least = cost
      best = rows
    }
    return best
  }
}
