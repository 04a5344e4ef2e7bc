import { forEachCombination, range } from '@shared/base/math/combinations'
import type { Hypercube } from './hypercube'
import type { Decoder, Syndrome } from './syndrome'

/**
 * Iterative correction on every 2-D sub-code (Fukuta et al., 2003, section 3.1). A plane with one failing row
 * and one failing column inverts the bit where they cross. Any other leaves its errors to other planes.
 */
export class PlaneDecoder implements Decoder {
  readonly isotropic = false
  /** For each plane, its m rows and then its m columns, as lines. */
  private readonly planes: Int32Array

  constructor(
    private readonly cube: Hypercube,
    readonly iterations: number,
  ) {
    const { dimensions, size, linesThrough } = cube
    const points = range(cube.bits).map((bit) => cube.coordinates(bit))
    const parallels = (corner: number, along: number, across: number): number[] =>
      range(size).map((i) => linesThrough[cube.move(corner, across, i) * dimensions + along])
    const planes: number[] = []
    forEachCombination(dimensions, 2, ([a, b]) => {
      points.forEach((point, bit) => {
        if (point[a] === 0 && point[b] === 0) planes.push(...parallels(bit, a, b), ...parallels(bit, b, a))
      })
    })
    this.planes = Int32Array.from(planes)
  }

  correct(syndrome: Syndrome): void {
    const { size, members } = this.cube
    for (let round = 0, changed = true; changed && round < this.iterations; round++) {
      changed = false
      for (let at = 0; at < this.planes.length && syndrome.failures > 0; at += 2 * size) {
        const row = this.onlyFailure(syndrome, at)
        const column = row < 0 ? -1 : this.onlyFailure(syndrome, at + size)
        if (column < 0) continue
        syndrome.flip(members[this.planes[at + row] * size + column])
        changed = true
      }
    }
  }

  /** Which of the m lines from `start` fails, or −1 unless exactly one does. */
  private onlyFailure({ failing }: Syndrome, start: number): number {
    let found = -1
    for (let i = 0; i < this.cube.size; i++) {
      if (failing[this.planes[start + i]] === 0) continue
      if (found >= 0) return -1
      found = i
    }
    return found
  }
}
