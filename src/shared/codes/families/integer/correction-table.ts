import { SyndromeIndex } from '../../linear/syndrome-index'
import type { ByteErrors } from './byte-errors'
import type { Ring } from './ring'

/** The papers' syndrome table, made b times smaller by keeping only each syndrome's least rotation. */
export class CorrectionTable {
  /** After a successful `find`, the place of the damaged byte's coefficient. */
  place = 0
  /** After a successful `find`, what to add to that byte: a signed number, not a residue. */
  amount = 0

  private readonly ring: Ring
  private readonly errorsPerByte: number
  private readonly index: SyndromeIndex
  /** For each entry, the correction that belongs to the least rotation. */
  private readonly amounts: Float64Array

  constructor({ ring, correctable }: ByteErrors, coefficients: readonly number[]) {
    this.ring = ring
    this.errorsPerByte = correctable.length
    this.amounts = new Float64Array(coefficients.length * correctable.length)
    const syndromes: number[] = []
    for (const coefficient of coefficients) {
      for (const error of correctable) {
        const syndrome = ring.reduce(coefficient * error)
        const turns = ring.turnsToLeast(syndrome)
        this.amounts[syndromes.length] = this.rotateSigned(-error, turns)
        syndromes.push(ring.rotate(syndrome, turns) | 0)
      }
    }
    this.index = new SyndromeIndex(syndromes, ring.bits)
  }

  /** Whether a correctable error has this non-zero syndrome. */
  find(syndrome: number): boolean {
    const { ring } = this
    const turns = ring.turnsToLeast(syndrome)
    const entry = this.index.find(ring.rotate(syndrome, turns) | 0)
    if (entry < 0) return false
    this.place = Math.floor(entry / this.errorsPerByte)
    this.amount = this.rotateSigned(this.amounts[entry], ring.bits - turns)
    return true
  }

  private rotateSigned(amount: number, turns: number): number {
    return amount < 0 ? -this.ring.rotate(-amount, turns) : this.ring.rotate(amount, turns)
  }
}
