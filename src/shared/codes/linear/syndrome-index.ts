const DIRECT_ROWS = 12
/** 2³² over the golden ratio (Knuth's multiplicative hashing). */
const GOLDEN = 0x9e3779b9 | 0

/**
 * Finds a syndrome's place in a list without allocating, which a Map does not promise for 32-bit keys.
 * Short syndromes address their slot directly; longer ones are hashed, with linear probing.
 */
export class SyndromeIndex {
  private readonly multiplier: number
  private readonly shift: number
  /** Pairs of syndrome and place. Syndrome zero marks an empty slot. */
  private readonly slots: Int32Array

  /** The syndromes must be distinct, non-zero and signed. */
  constructor(syndromes: readonly number[], rows: number) {
    const slotBits = Math.min(rows, Math.max(DIRECT_ROWS, 34 - Math.clz32(syndromes.length)))
    this.shift = 32 - slotBits
    this.multiplier = slotBits === rows ? 1 << this.shift : GOLDEN
    this.slots = new Int32Array(2 << slotBits)
    for (let at = 1; at < this.slots.length; at += 2) this.slots[at] = -1
    syndromes.forEach((syndrome, place) => {
      const at = this.slotOf(syndrome)
      if (syndrome === 0 || this.slots[at] !== 0) {
        throw new RangeError(`Correctable pattern ${place} has no syndrome of its own.`)
      }
      this.slots[at] = syndrome
      this.slots[at + 1] = place
    })
  }

  /** The place of a syndrome, or −1. */
  find(syndrome: number): number {
    return this.slots[this.slotOf(syndrome) + 1]
  }

  private slotOf(syndrome: number): number {
    const { slots } = this
    let at = (Math.imul(syndrome, this.multiplier) >>> this.shift) << 1
    while (slots[at] !== syndrome && slots[at] !== 0) at = (at + 2) & (slots.length - 1)
    return at
  }
}
