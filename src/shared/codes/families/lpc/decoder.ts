import type { Bits } from '@shared/base/math/bits'
import { createByteTables, multiplyByTables } from '../../linear/byte-tables'
import { doubleLines, ODD, PLACES, syndromeAt } from '../../product/line'
import { checksVouch, multiply16, type Tile } from '../../product/tile'
import type { TileDecoder } from '../../product/tile-codec'
import { Direction } from './direction'

export const TECHNIQUES = ['dco', 'drc', 'dcoc', 'drcc'] as const
export const ORDERS = ['fair-priority', 'basic', 'invert', 'priority'] as const

export interface LpcOptions {
  loops: number
  double: boolean
  technique: (typeof TECHNIQUES)[number]
  order: (typeof ORDERS)[number]
}

/**
 * Freitas's AlgSE, which corrects single errors in passes over the rows and the columns, and then AlgDE, which
 * flips the data bits that both their row and their column suspect. One number holds every syndrome: the rows'
 * in its low half, and the columns' in its high half.
 */
export class LpcDecoder implements TileDecoder {
  private readonly rows = new Direction((row, column) => 4 * row + column)
  private readonly columns = new Direction((column, row) => 4 * row + column)
  private readonly wordSyndromes: Int32Array
  private readonly dataSyndromes: Int32Array
  /**
   * For each of the syndromes' four bytes and each of its values, what a pass does about those two lines: the
   * data bits that it flips, the change in all syndromes, the single errors that it sees, and a spare slot.
   */
  private readonly steps = new Int32Array(4 * 1024)
  readonly crossChecks: boolean
  readonly mendsChecks: boolean
  readonly byPriority: boolean
  private readonly choosesEveryPass: boolean
  /** For the orders that are fixed, 2 if every other loop starts with the columns. */
  private readonly inversion: number

  constructor(
    tile: Tile,
    readonly options: LpcOptions,
  ) {
    const { technique, order } = options
    const ofColumns = tile.columnSyndromes()
    const syndromes = tile.rowSyndromes().map((ofRows, bit) => (ofRows & 0xffff) | (ofColumns[bit] << 16))
    this.wordSyndromes = createByteTables(syndromes)
    this.dataSyndromes = createByteTables(tile.dataPositions.map((bit) => syndromes[bit]))
    this.crossChecks = technique === 'dcoc' || technique === 'drcc'
    this.byPriority = order === 'fair-priority' || order === 'priority'
    this.choosesEveryPass = order === 'priority'
    this.inversion = order === 'invert' ? 2 : 0
    this.mendsChecks = technique === 'drc' || technique === 'drcc'
    this.fillSteps()
  }

  findErrors(word: Bits): number {
    const { steps } = this
    const passes = 2 * this.options.loops
    let syndromes = multiplyByTables(this.wordSyndromes, word)
    let errors = 0
    // 0 for the rows and 1 for the columns: arithmetic on it is faster than a branch that cannot be predicted.
    let side = 0
    for (let pass = 0; pass < passes; pass++) {
      if (pass & 1 && !this.choosesEveryPass) side ^= 1
      else if (!this.byPriority) side = (pass & this.inversion) >>> 1
      else {
        const top = (syndromes << 2) & 1020
        const bottom = ((syndromes >>> 6) & 1020) | 1024
        const left = ((syndromes >>> 14) & 1020) | 2048
        const right = ((syndromes >>> 22) & 1020) | 3072
        if ((steps[top] | steps[bottom] | steps[left] | steps[right]) === 0) break
        side = (steps[top + 2] + steps[bottom + 2] - steps[left + 2] - steps[right + 2] - 1) >>> 31
      }
      const own = syndromes >> (side << 4)
      const first = (side << 11) | ((own << 2) & 1020)
      const second = (side << 11) | 1024 | ((own >>> 6) & 1020)
      let flips = steps[first] | steps[second]
      let change = steps[first + 1] ^ steps[second + 1]
      if (this.crossChecks) {
        const vetoed =
          flips & ~(side ? this.rows.damagedData(syndromes) : this.columns.damagedData(syndromes >> 16))
        flips ^= vetoed
        change ^= multiply16(this.dataSyndromes, vetoed)
      }
      syndromes ^= change
      errors ^= flips
    }
    return this.options.double ? errors ^ this.findDoubleErrors(syndromes) : errors
  }

  trusts(dataFlips: number, checksBeside: number, checksBelow: number): boolean {
    return checksVouch(dataFlips, checksBeside, checksBelow)
  }

  private findDoubleErrors(syndromes: number): number {
    const doubles = doubleLines(syndromes)
    const doubleRows = asMask(doubles & 0xffff)
    const doubleColumns = asMask(doubles >>> 16)
    if (doubleRows === 0 || doubleColumns === 0) return 0
    return (
      this.rows.suspectData(syndromes, doubleColumns) & this.columns.suspectData(syndromes >> 16, doubleRows)
    )
  }

  private fillSteps(): void {
    for (let at = 0; at < 1024; at++) {
      const byte = at >>> 8
      for (const line of [2 * byte, 2 * byte + 1]) {
        const syndrome = syndromeAt(at, line & 1)
        if (syndrome <= ODD) continue
        const flip = (line < 4 ? this.rows : this.columns).dataAt(line & 3, PLACES[syndrome & 7])
        this.steps[4 * at] |= flip
        this.steps[4 * at + 1] ^=
          flip === 0 && this.mendsChecks ? syndrome << (4 * line) : multiply16(this.dataSyndromes, flip)
        this.steps[4 * at + 2]++
      }
    }
  }
}

/** A set of four lines as a bit each: the product brings bits 0, 4, 8 and 12 together at 12 to 15. */
function asMask(lines: number): number {
  return (Math.imul(lines, 0x1248) >>> 12) & 15
}
