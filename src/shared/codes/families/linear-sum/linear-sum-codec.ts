import { type Bits, clearBits, copyBits, flipBit, getBit, popCount, xorField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type Codec, type Grid, Status } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import type { ParityCheck } from '../../linear/parity-check'
import { BIT_RULES, type BitRule, type Pairing } from './bit-rule'
import { LINE_CODES, tolerance } from './line-codes'
import { layOut, type Shape } from './shape'

/** All the rows of a word, or all its columns. Those that hold only check bits belong to no code. */
class Lines {
  readonly checks: number
  /** For each place along a line, the syndrome of an error there. */
  readonly terms: Int32Array
  readonly syndromes: Int32Array
  /** How many bits of each line the decoder holds to be wrong. */
  readonly errors: Int32Array

  constructor(matrix: ParityCheck, count: number) {
    this.checks = matrix.checkPositions.length
    this.terms = Int32Array.from(matrix.columns)
    this.syndromes = new Int32Array(count)
    this.errors = new Int32Array(count)
  }
}

/** A product code without checks on checks, in which a bit is decoded from its own row and column alone. */
export class LinearSumCodec implements Codec {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly grid: Grid
  readonly dataDependent = false
  readonly guarantees: readonly Guarantee[]
  readonly cautions: readonly string[]
  readonly rowMatrix: ParityCheck
  readonly columnMatrix: ParityCheck
  readonly tolerance: number
  private readonly inverts: BitRule
  private readonly rows: Lines
  private readonly columns: Lines
  private readonly rowOf: Int32Array
  private readonly columnOf: Int32Array
  private readonly inverted: Int32Array

  constructor(
    readonly pairing: Pairing,
    readonly shape: Shape,
  ) {
    this.rowMatrix = LINE_CODES[pairing].row.matrix(shape.columns)
    this.columnMatrix = LINE_CODES[pairing].column.matrix(shape.rows)
    this.rows = new Lines(this.rowMatrix, this.columnMatrix.columns.length)
    this.columns = new Lines(this.columnMatrix, this.rowMatrix.columns.length)
    this.grid = layOut(shape, this.rows.checks, this.columns.checks)
    this.rowOf = Int32Array.from(this.grid.cells, (cell) => Math.floor(cell / this.grid.columns))
    this.columnOf = Int32Array.from(this.grid.cells, (cell) => cell % this.grid.columns)
    this.n = this.grid.cells.length
    this.k = shape.rows * shape.columns
    this.dataPositions = range(this.k)
    this.inverted = new Int32Array(this.k)
    this.inverts = BIT_RULES[pairing]
    this.tolerance = tolerance(pairing)
    this.guarantees = [{ promise: 'corrects', errors: { kind: 'flips', count: this.tolerance } }]
    this.cautions = [
      pairing === 'sed-sed'
        ? 'Two flipped data bits in one row or column pass for errors in check bits, and stay wrong silently.'
        : `More than ${this.tolerance} flipped bits in one bit's row and column together can be miscorrected silently.`,
    ]
  }

  encode(data: Bits, word: Bits): void {
    const { rows, columns, shape } = this
    copyBits(data, word, this.k)
    this.findSyndromes(word)
    let at = this.k
    for (let i = 0; i < shape.rows; i++, at += rows.checks) xorField(word, at, rows.checks, rows.syndromes[i])
    for (let j = 0; j < shape.columns; j++, at += columns.checks)
      xorField(word, at, columns.checks, columns.syndromes[j])
  }

  decode(word: Bits, data: Bits): Status {
    const { rows, columns, shape } = this
    copyBits(word, data, this.k)
    this.findSyndromes(word)
    let count = 0
    for (let i = 0; i < shape.rows; i++) {
      const syndrome = rows.syndromes[i]
      if (syndrome === 0) continue
      for (let j = 0; j < shape.columns; j++) {
        if (this.inverts(syndrome, columns.syndromes[j], rows.terms[j], columns.terms[i]))
          this.inverted[count++] = i * shape.columns + j
      }
    }
    // Only now, so that no bit's decision sees another's.
    clearBits(rows.errors)
    clearBits(columns.errors)
    while (count > 0) {
      const bit = this.inverted[--count]
      flipBit(data, bit)
      this.addToSyndromes(bit)
      rows.errors[this.rowOf[bit]]++
      columns.errors[this.columnOf[bit]]++
    }
    return this.judge(word, data)
  }

  private findSyndromes(word: Bits): void {
    clearBits(this.rows.syndromes)
    clearBits(this.columns.syndromes)
    for (let at = 0; at < word.length; at++) {
      for (let rest = word[at]; rest !== 0; rest &= rest - 1)
        this.addToSyndromes(32 * at + 31 - Math.clz32(rest & -rest))
    }
  }

  private addToSyndromes(bit: number): void {
    const i = this.rowOf[bit]
    const j = this.columnOf[bit]
    this.rows.syndromes[i] ^= this.rows.terms[j]
    this.columns.syndromes[j] ^= this.columns.terms[i]
  }

  /** Trusts the data if their codeword is within the tolerance of the word in every bit's row and column. */
  private judge(word: Bits, data: Bits): Status {
    const { rows, columns, shape } = this
    const worstRow = addCheckErrors(rows, shape.rows)
    const worstColumn = addCheckErrors(columns, shape.columns)
    if (worstRow + worstColumn === 0) return Status.Clean
    for (let i = 0; i < shape.rows; i++) {
      if (rows.errors[i] + worstColumn <= this.tolerance) continue
      for (let j = 0, bit = i * shape.columns; j < shape.columns; j++, bit++) {
        const countedTwice = getBit(word, bit) ^ getBit(data, bit)
        if (rows.errors[i] + columns.errors[j] - countedTwice > this.tolerance) return Status.Detected
      }
    }
    return Status.Corrected
  }
}

/** What is left of a syndrome after correction marks wrong check bits. Returns the most errors in a line. */
function addCheckErrors({ syndromes, errors }: Lines, count: number): number {
  let most = 0
  for (let line = 0; line < count; line++) {
    if (syndromes[line] !== 0) errors[line] += popCount(syndromes[line])
    most = Math.max(most, errors[line])
  }
  return most
}
