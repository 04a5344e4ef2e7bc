import { type Bits, clearBits, createBits, getBit, setBit } from '@shared/base/math/bits'
import { hashInto, Random } from '@shared/base/math/random'
import type { FlagChances, Part } from '@shared/mechanisms/part'
import type { PlacedPart } from '@shared/memory/organisation'
import type { Fault } from '../faults/fault'
import { type Realization, Salt } from '../sampling/streams'

const NEVER_FLAGGED: FlagChances = { wrong: 0, right: 0 }

/**
 * Flags cells as erased. A flag follows from a cell's resistance, so it is drawn once for each cell and state,
 * and not anew at each read.
 */
export class Sensor {
  private readonly flags: Bits
  private readonly random = new Random(0)
  private readonly chancesOfBit: FlagChances[] = []

  constructor(
    n: number,
    private readonly parts: PlacedPart<Part>[],
    private readonly realization: Realization,
  ) {
    this.flags = createBits(n)
    for (const { part, plane } of parts)
      for (const bit of plane.bits) this.chancesOfBit[bit] = part.sensing ?? NEVER_FLAGGED
  }

  sense(word: number, faults: readonly Fault[], written: Bits, stored: Bits): Bits {
    this.flagHealthyCells(word)
    for (const { bits, kind } of faults) {
      if (kind.flagged) continue
      for (const bit of bits) {
        if (getBit(stored, bit) !== getBit(written, bit)) this.flag(word, bit, this.chancesOfBit[bit].wrong)
      }
    }
    for (const { bits, kind } of faults) {
      if (!kind.flagged) continue
      for (const bit of bits)
        this.flag(word, bit, kind.flagged[getBit(stored, bit) === getBit(written, bit) ? 'right' : 'wrong'])
    }
    return this.flags
  }

  /** The gaps between flags are geometric, so the cost follows the flags and not the bits. */
  private flagHealthyCells(word: number): void {
    const random = this.random.reseed(this.realization.key, word, Salt.Flags)
    clearBits(this.flags)
    for (const { part, plane } of this.parts) {
      const hazard = -Math.log1p(-(part.sensing?.right ?? 0))
      if (!(hazard > 0)) continue
      for (let at = -1; (at += 1 + Math.floor(random.exponential() / hazard)) < plane.bits.length;)
        setBit(this.flags, plane.bits[at], 1)
    }
  }

  private flag(word: number, bit: number, chance: number): void {
    const draw = (hashInto(hashInto(this.realization.key ^ Salt.Flags, word), bit) >>> 0) / 2 ** 32
    setBit(this.flags, bit, Number(draw < chance))
  }
}
