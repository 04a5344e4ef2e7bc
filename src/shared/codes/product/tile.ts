import { type Bits, popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Grid } from '../contract/codec'
import { createByteTables } from '../linear/byte-tables'
import { ADDRESSES, LINE_GENERATOR, ODD } from './line'

export const THESIS =
  'Freitas, "Two-Dimensional Error Correction Code Proposals Targeting Space Application Memory Requirements", 2021'

/** A product code with 4 × 4 data bits at its top left, less the cells that it does not store. */
export interface TileShape {
  /** How many cells each row stores, from the left. */
  readonly widths: readonly number[]
  /** For each data row, the rows that it feeds, as a mask. */
  readonly columnGenerator: readonly number[]
}

/** One row of parity under the data. */
export const COLUMN_PARITY: readonly number[] = [0b10001, 0b10010, 0b10100, 0b11000]

/**
 * The layout and the encoder of a tile that is 8 cells wide, or has at most 32 bits. Codeword bits run row by
 * row, and data bit 4r + c is at (r, c).
 */
export class Tile {
  readonly n: number
  readonly grid: Grid
  readonly dataPositions: readonly number[]
  /** For each data bit, the codeword bits that it feeds. */
  readonly generator: readonly (readonly number[])[]

  private readonly places: readonly { row: number; column: number }[]
  private readonly low: Int32Array
  private readonly high: Int32Array

  constructor({ widths, columnGenerator }: TileShape) {
    const columns = widths[0]
    const places = widths.flatMap((width, row) => range(width).map((column) => ({ row, column })))
    this.places = places
    this.n = places.length
    this.grid = {
      rows: widths.length,
      columns,
      cells: places.map(({ row, column }) => row * columns + column),
    }
    this.dataPositions = range(16).map((bit) => (bit >>> 2) * columns + (bit & 3))
    this.generator = range(16).map((bit) =>
      range(this.n).filter(
        (at) =>
          (columnGenerator[bit >>> 2] >>> places[at].row) &
          (LINE_GENERATOR[bit & 3] >>> places[at].column) &
          1,
      ),
    )
    const halfTables = (half: number): Int32Array =>
      createByteTables(
        this.generator.map((fed) =>
          fed.reduce((mask, at) => (at >>> 5 === half ? mask | (1 << at) : mask), 0),
        ),
      )
    this.low = halfTables(0)
    this.high = halfTables(1)
  }

  /** For each codeword bit, what an error in it adds to the packed syndromes of the rows. */
  rowSyndromes(): number[] {
    return this.places.map(({ row, column }) => (ADDRESSES[column] | ODD) << (4 * row))
  }

  columnSyndromes(): number[] {
    return this.places.map(({ row, column }) => (ADDRESSES[row] | ODD) << (4 * column))
  }

  encode(data: number, word: Bits): void {
    word[0] = multiply16(this.low, data)
    if (this.n > 32) word[1] = multiply16(this.high, data)
  }

  /** The data bits of a word as they are stored. */
  storedData(word: Bits): number {
    const rows = word[0]
    const gap = this.grid.columns - 4
    return (
      (rows & 15) | ((rows >>> gap) & 0xf0) | ((rows >>> (2 * gap)) & 0xf00) | ((rows >>> (3 * gap)) & 0xf000)
    )
  }

  /** In how many bits of the four data rows a word differs from the codeword of the data. */
  distanceAbove(word: Bits, data: number): number {
    return popCount((word[0] ^ multiply16(this.low, data)) << (32 - 4 * this.grid.columns))
  }

  /** The same for the rows below the data. */
  distanceBelow(word: Bits, data: number): number {
    if (this.n > 32) return popCount(word[1] ^ multiply16(this.high, data))
    return popCount((word[0] ^ multiply16(this.low, data)) >>> (4 * this.grid.columns))
  }
}

/** The product of byte tables and a 16-bit vector. */
export function multiply16(tables: Int32Array, vector: number): number {
  return tables[vector & 255] ^ tables[256 | ((vector >>> 8) & 255)]
}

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
