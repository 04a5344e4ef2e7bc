import { z } from 'zod'
import type { Bits } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { defineFamily } from '../../contract/family'
import { flipGuarantees } from '../../contract/guarantee'
import { createByteTables, multiplyByTables } from '../../linear/byte-tables'
import {
  addressedLines,
  countLines,
  DATA_LINES,
  lineIndex,
  lineSyndrome,
  PLACES,
  syndromeAt,
} from '../../product/line'
import { COLUMN_PARITY, THESIS, Tile } from '../../product/tile'
import { TileCodec, type TileDecoder } from '../../product/tile-codec'

/**
 * Corrects one error in each row. If one row alone fails, and errors in the failing columns would give just its
 * syndrome, those are corrected instead.
 */
class MatrixDecoder implements TileDecoder {
  private readonly rowTables: Int32Array
  /** For each set of errors in a row's data, the address that it gives. */
  private readonly addresses = range(16).map((errors) => lineSyndrome(errors) & 7)

  constructor(tile: Tile) {
    this.rowTables = createByteTables(tile.rowSyndromes())
  }

  findErrors(word: Bits): number {
    const bits = word[0]
    const rows = multiplyByTables(this.rowTables, word)
    const oddColumns = (bits ^ (bits >>> 7) ^ (bits >>> 14) ^ (bits >>> 21) ^ (bits >>> 28)) & 15
    const failing = addressedLines(rows) & DATA_LINES
    let errors = 0
    for (let rest = failing; rest !== 0; rest &= rest - 1) {
      const row = lineIndex(rest)
      const address = syndromeAt(rows, row) & 7
      const explained = countLines(failing) === 1 && this.addresses[oddColumns] === address
      errors |= (explained ? oddColumns : (1 << PLACES[address]) & 15) << (4 * row)
    }
    return errors
  }

  /** At distance 4, a codeword within 1 flip is the nearest. Past that, every check must agree with the data. */
  trusts(dataFlips: number, checksBeside: number, checksBelow: number): boolean {
    const checkFlips = checksBeside + checksBelow
    return checkFlips === 0 || dataFlips + checkFlips === 1
  }
}

export const matrixCode = defineFamily({
  name: 'matrix-code',
  title: 'Matrix code',
  summary: 'A (32,16) tile with a Hamming code on every row and parity on every data column.',
  source: `The code of Argyrides, Zarandi and Pradhan, 2007, as described in ${THESIS}`,
  parameters: z.object({}),
  sizeKeys: [],
  catalogue: ['matrix-code'],
  create() {
    const tile = new Tile({ widths: [7, 7, 7, 7, 4], columnGenerator: COLUMN_PARITY })
    return new TileCodec(
      tile,
      new MatrixDecoder(tile),
      [
        ...flipGuarantees(1, 2),
        { promise: 'corrects', errors: { kind: 'flips', count: 2, within: tile.dataPositions } },
      ],
      [
        'Two flipped bits are corrected only if both are data bits.',
        "The thesis gives only this code's size. The layout is the usual one, and the decoder is Scrubjay's own.",
      ],
    )
  },
})
