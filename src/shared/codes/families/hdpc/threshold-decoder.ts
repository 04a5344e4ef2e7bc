import type { Hypercube } from './hypercube'
import type { Decoder, Syndrome } from './syndrome'

/** Adaptive threshold (Fukuta et al., 2003, fig. 3): each round inverts all bits on the most failing lines. */
export class ThresholdDecoder implements Decoder {
  readonly isotropic = true
  private readonly votes: Uint8Array

  constructor(
    private readonly cube: Hypercube,
    readonly iterations: number,
  ) {
    this.votes = new Uint8Array(cube.bits)
  }

  correct(syndrome: Syndrome): void {
    const { bits, lines, size, members } = this.cube
    const { votes } = this
    for (let round = 0; round < this.iterations && syndrome.failures > 0; round++) {
      votes.fill(0)
      let most = 0
      for (let line = 0; line < lines; line++) {
        if (syndrome.failing[line] === 0) continue
        for (let i = 0; i < size; i++) most = Math.max(most, ++votes[members[line * size + i]])
      }
      for (let bit = 0; bit < bits; bit++) if (votes[bit] === most) syndrome.flip(bit)
    }
  }
}
