import type { Density } from './density'

/** The cells of the density, summed over a span of time, for one word. */
export class Exposure {
  /** By the label of the phase. */
  readonly byPhase = new Map<number, Float64Array>()
  /** In an orbit, the same cells again, by the particle of the J-th event: its index in `PARTICLE_KEYS`. */
  readonly byParticle = new Map<number, Float64Array>()

  constructor(private readonly density: Density) {}

  /** Adds the density at a time, times a weight. */
  addAt(time: number, weight: number): void {
    const { density } = this
    if (!density.model.radiation.hasParticles) return density.add(time, weight, this.inPhaseAt(time))
    const cells = new Float64Array(density.size)
    density.add(time, weight, cells)
    addScaled(this.inPhaseAt(time), cells, 1)
    // The second half holds the errors of writes, which no particle brings.
    const struck = density.stream.perWrite ? cells.subarray(0, density.size / 2) : cells
    density.particleSharesAt(time).forEach((share, index) => {
      if (share > 0) addScaled(this.cellsOf(this.byParticle, index), struck, share)
    })
  }

  addFirstWrite(): void {
    this.density.addFirstWrite(this.inPhaseAt(0))
  }

  add(more: Exposure, weight: number): void {
    more.byPhase.forEach((cells, label) => addScaled(this.cellsOf(this.byPhase, label), cells, weight))
    more.byParticle.forEach((cells, index) => addScaled(this.cellsOf(this.byParticle, index), cells, weight))
  }

  /** Over all phases. */
  total(): Float64Array {
    const total = new Float64Array(this.density.size)
    this.byPhase.forEach((cells) => addScaled(total, cells, 1))
    return total
  }

  private inPhaseAt(time: number): Float64Array {
    return this.cellsOf(this.byPhase, this.density.model.phases.labelAt(time))
  }

  private cellsOf(parts: Map<number, Float64Array>, key: number): Float64Array {
    if (!parts.has(key)) parts.set(key, new Float64Array(this.density.size))
    return parts.get(key)!
  }
}

export function addScaled(total: Float64Array, cells: Float64Array, factor: number): void {
  for (let cell = 0; cell < cells.length; cell++) total[cell] += factor * cells[cell]
}
