import { z } from 'zod'
import type { Bits } from '@shared/base/math/bits'
import { defineFamily } from '../../contract/family'
import { flipGuarantees } from '../../contract/guarantee'
import { createByteTables, multiplyByTables } from '../../linear/byte-tables'
import {
  addressedLines,
  countLines,
  doubleLines,
  lineIndex,
  oddLines,
  PLACES,
  syndromeAt,
} from '../../product/line'
import { COLUMN_PARITY, THESIS, Tile } from '../../product/tile'
import { TileCodec, type TileDecoder } from '../../product/tile-codec'

/**
 * Corrects the rows with a single error, and then rebuilds one row from the column parities: the only row with a
 * double error, or else the only row with any error. Three flips fall as 1+1+1, 2+1 or 3, so all are corrected.
 */
class ClcDecoder implements TileDecoder {
  private readonly rowTables: Int32Array
  private reachedCodeword = false

  constructor(tile: Tile) {
    this.rowTables = createByteTables(tile.rowSyndromes())
  }

  findErrors(word: Bits): number {
    const rows = multiplyByTables(this.rowTables, word)
    const halves = word[0] ^ (word[0] >>> 16)
    let oddColumns = (halves ^ (halves >>> 8) ^ word[1]) & 255
    let errors = 0
    for (let rest = oddLines(rows); rest !== 0; rest &= rest - 1) {
      const row = lineIndex(rest)
      const flip = 1 << PLACES[syndromeAt(rows, row) & 7]
      oddColumns ^= flip
      errors ^= (flip & 15) << (4 * row)
    }
    const suspects = doubleLines(rows) || addressedLines(rows) | oddLines(rows)
    const rebuilds = countLines(suspects) === 1
    this.reachedCodeword = rebuilds || (doubleLines(rows) === 0 && oddColumns === 0)
    if (rebuilds) errors ^= (oddColumns & 15) << (4 * lineIndex(suspects))
    return errors & 0xffff
  }

  trusts(): boolean {
    return this.reachedCodeword
  }
}

export const clc = defineFamily({
  name: 'clc',
  title: 'Column line code (CLC)',
  summary: 'A (40,16) tile with an extended Hamming code on every row and parity on every column.',
  source: `The code of Castro et al., 2016, as described in ${THESIS}`,
  parameters: z.object({}),
  sizeKeys: [],
  catalogue: ['clc'],
  create() {
    const tile = new Tile({ widths: [8, 8, 8, 8, 8], columnGenerator: COLUMN_PARITY })
    return new TileCodec(tile, new ClcDecoder(tile), flipGuarantees(3, 4), [
      "The decoder is Scrubjay's own. It corrects any three flipped bits, which the one that the thesis measures does not.",
    ])
  },
})
