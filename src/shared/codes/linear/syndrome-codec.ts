import { type Bits, clearBits, copyBits, flipBit, getBit, xorField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type Codec, Status } from '../contract/codec'
import type { Guarantee } from '../contract/guarantee'
import { createByteTables, multiplyByTables } from './byte-tables'
import { assertSystematic, type ParityCheck, syndromeOf } from './parity-check'
import { ShortDecoder } from './short-decoder'
import { SyndromeIndex } from './syndrome-index'

export interface SyndromeCode extends Pick<Codec, 'guarantees' | 'cautions' | 'symbols' | 'grid'> {
  readonly matrix: ParityCheck
  /** The error patterns to correct, as codeword bits. Each needs a non-zero syndrome of its own. */
  readonly correctable: readonly (readonly number[])[]
  /** The check bits that are stored inverted, as codeword bits. The syndrome is taken after undoing that. */
  readonly inverted?: readonly number[]
}

/** A binary linear code that corrects a listed pattern when it sees its syndrome, and flags any other. */
export class SyndromeCodec implements Codec, SyndromeCode {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly dataDependent = false
  readonly matrix: ParityCheck
  readonly correctable: SyndromeCode['correctable']
  readonly inverted: readonly number[]
  readonly guarantees: readonly Guarantee[]
  readonly cautions: Codec['cautions']
  readonly symbols: Codec['symbols']
  readonly grid: Codec['grid']

  /** Whether the codeword is the data and then the check bits in row order, so that both move in bulk. */
  private readonly dataFirst: boolean
  private readonly tables: Int32Array
  private readonly patterns: SyndromeIndex
  /** Pattern p flips the data bits `flips[flipStarts[p]]` up to, but not including, `flips[flipStarts[p + 1]]`. */
  private readonly flips: Int32Array
  private readonly flipStarts: Int32Array
  private readonly short: ShortDecoder | undefined

  constructor({ matrix, correctable, inverted = [], guarantees, cautions, symbols, grid }: SyndromeCode) {
    assertSystematic(matrix)
    const { columns, checkPositions } = matrix
    this.n = columns.length
    this.k = this.n - checkPositions.length
    this.dataPositions = range(this.n).filter((position) => !checkPositions.includes(position))
    this.matrix = matrix
    this.correctable = correctable
    this.inverted = inverted
    this.guarantees = guarantees
    this.cautions = cautions
    this.symbols = symbols
    this.grid = grid

    this.dataFirst = checkPositions.every((position, row) => position === this.k + row)
    this.tables = createByteTables(columns)
    // Every product takes one entry of the first table, so inverting there costs nothing.
    const inversion = syndromeOf(matrix, inverted)
    for (let byte = 0; byte < 256; byte++) this.tables[byte] ^= inversion
    const syndromes = correctable.map((pattern) => syndromeOf(matrix, pattern))
    this.patterns = new SyndromeIndex(syndromes, checkPositions.length)

    const dataBitAt = new Map(this.dataPositions.map((position, bit) => [position, bit]))
    const flips = correctable.map((pattern) => pattern.flatMap((position) => dataBitAt.get(position) ?? []))
    this.flips = Int32Array.from(flips.flat())
    this.flipStarts = new Int32Array(flips.length + 1)
    flips.forEach((bits, p) => (this.flipStarts[p + 1] = this.flipStarts[p] + bits.length))
    if (this.dataFirst && ShortDecoder.suits(this.n, this.k))
      this.short = new ShortDecoder(this.n, this.k, this.tables, (word, data) =>
        this.decodeAnySize(word, data),
      )
  }

  encode(data: Bits, word: Bits): void {
    if (!this.dataFirst) return this.encodeScattered(data, word)
    copyBits(data, word, this.k)
    xorField(word, this.k, this.n - this.k, multiplyByTables(this.tables, word))
  }

  decode(word: Bits, data: Bits): Status {
    return this.short ? this.short.decode(word, data) : this.decodeAnySize(word, data)
  }

  private decodeAnySize(word: Bits, data: Bits): Status {
    if (this.dataFirst) copyBits(word, data, this.k)
    else this.gatherData(word, data)
    const syndrome = multiplyByTables(this.tables, word)
    if (syndrome === 0) return Status.Clean
    const pattern = this.patterns.find(syndrome)
    if (pattern < 0) return Status.Detected
    for (let i = this.flipStarts[pattern]; i < this.flipStarts[pattern + 1]; i++) flipBit(data, this.flips[i])
    return Status.Corrected
  }

  private encodeScattered(data: Bits, word: Bits): void {
    clearBits(word)
    for (let bit = 0; bit < this.k; bit++) xorField(word, this.dataPositions[bit], 1, getBit(data, bit))
    const checks = multiplyByTables(this.tables, word)
    const { checkPositions } = this.matrix
    for (let row = 0; row < checkPositions.length; row++)
      xorField(word, checkPositions[row], 1, checks >>> row)
  }

  private gatherData(word: Bits, data: Bits): void {
    clearBits(data)
    for (let bit = 0; bit < this.k; bit++) xorField(data, bit, 1, getBit(word, this.dataPositions[bit]))
  }
}
