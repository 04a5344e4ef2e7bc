import { range } from '@shared/base/math/combinations'
import { LIMITS } from '@shared/base/yaml/limits'
import { AddressSpace } from './address-space'
import type { DramModule } from './memory'
import { ArrayPlane, type Plane } from './plane'

/** A module as the engines see it. Under on-die ECC, a word here is all that shares the devices' own words. */
export class Dram implements Plane {
  readonly space: AddressSpace
  readonly rows: number
  readonly columns: number
  readonly bits: readonly number[]
  /** The columns from one device to the next. They lie side by side, too far apart for one strike. */
  readonly pitch: number
  /** One device's array, with its banks and ranks one below another. */
  readonly device: Plane

  constructor(
    readonly module: DramModule,
    /** Of one word in one device: all its bits, and the columns that it takes. */
    readonly bitsPerDevice: number,
    readonly beats: number,
  ) {
    const { ranks, banks, rows, columns, devices, interleave } = module
    const wordsPerRow = columns / beats
    this.space = new AddressSpace([ranks, banks, rows, wordsPerRow])
    this.device = new ArrayPlane({ words: this.space.words, wordsPerRow, interleave }, range(bitsPerDevice))
    this.pitch = this.device.columns + LIMITS.clusterSide
    this.rows = this.device.rows
    this.columns = devices * this.pitch - LIMITS.clusterSide
    this.bits = range(devices * bitsPerDevice)
  }

  /** For each device, the codeword bits that it holds. */
  deviceBits(): number[][] {
    return range(this.module.devices).map((device) => range(this.bitsPerDevice, device * this.bitsPerDevice))
  }

  /** For each column of each device, the codeword bits that it holds. */
  columnBits(): number[][] {
    const width = this.module.deviceWidth
    return this.deviceBits().flatMap(([first]) =>
      range(this.beats).map((beat) => range(width, first + beat * width)),
    )
  }

  wordAt(row: number, column: number): number {
    return column < 0 || column >= this.columns ? -1 : this.device.wordAt(row, column % this.pitch)
  }

  bitAt(row: number, column: number): number {
    return Math.floor(column / this.pitch) * this.bitsPerDevice + this.device.bitAt(row, column % this.pitch)
  }

  rowOf(word: number): number {
    return this.device.rowOf(word, 0)
  }

  columnOf(word: number, bit: number): number {
    return (
      Math.floor(bit / this.bitsPerDevice) * this.pitch + this.device.columnOf(word, bit % this.bitsPerDevice)
    )
  }
}
