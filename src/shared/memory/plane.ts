import type { Grid } from '@shared/codes/contract/codec'
import type { Memory } from './memory'

/** The physical array of one part: where each bit that it holds sits. */
export interface Plane {
  readonly rows: number
  readonly columns: number
  /** The codeword bits that it holds. */
  readonly bits: readonly number[]
  /** The word that owns a cell, or −1 where there is no cell. */
  wordAt(row: number, column: number): number
  bitAt(row: number, column: number): number
  rowOf(word: number, bit: number): number
  columnOf(word: number, bit: number): number
}

/**
 * Each word takes a tile, by default one row of n cells. Column b of the tile of lane l of group g is column
 * (g·n + b)·interleave + l of the array.
 */
export class ArrayPlane implements Plane {
  readonly rows: number
  readonly columns: number
  private readonly height: number
  private readonly width: number
  /** From a cell of the tile to its bit or −1, and back. */
  private readonly bitOfCell: Int32Array
  private readonly cellOfBit: number[] = []

  constructor(
    private readonly memory: Pick<Memory, 'words' | 'wordsPerRow' | 'interleave'>,
    readonly bits: readonly number[],
    tile?: Grid,
  ) {
    this.height = tile?.rows ?? 1
    this.width = tile?.columns ?? bits.length
    this.rows = Math.ceil(memory.words / memory.wordsPerRow) * this.height
    this.columns = memory.wordsPerRow * this.width
    this.bitOfCell = new Int32Array(this.height * this.width).fill(-1)
    bits.forEach((bit, index) => {
      this.cellOfBit[bit] = tile?.cells[bit] ?? index
      this.bitOfCell[this.cellOfBit[bit]] = bit
    })
  }

  wordAt(row: number, column: number): number {
    if (row < 0 || column < 0 || column >= this.columns || this.bitAt(row, column) < 0) return -1
    const { words, wordsPerRow, interleave } = this.memory
    const group = Math.floor(column / (interleave * this.width))
    const word = Math.floor(row / this.height) * wordsPerRow + group * interleave + (column % interleave)
    return word < words ? word : -1
  }

  bitAt(row: number, column: number): number {
    const inTile = Math.floor(column / this.memory.interleave) % this.width
    return this.bitOfCell[(row % this.height) * this.width + inTile]
  }

  rowOf(word: number, bit: number): number {
    return (
      Math.floor(word / this.memory.wordsPerRow) * this.height + Math.floor(this.cellOfBit[bit] / this.width)
    )
  }

  columnOf(word: number, bit: number): number {
    const { wordsPerRow, interleave } = this.memory
    const slot = word % wordsPerRow
    const lane = slot % interleave
    return (slot - lane) * this.width + (this.cellOfBit[bit] % this.width) * interleave + lane
  }
}

export interface Cluster {
  /** The [row, column] of each cell that flips. The least row and the least column are 0. */
  cells: [number, number][]
  weight: number
}
