import type { Random } from '@shared/base/math/random'
import type { Part } from '@shared/mechanisms/part'
import type { ParticleUpsets } from '@shared/mechanisms/upsets/particles'
import type { Cluster, Plane } from '@shared/memory/plane'
import { inEachCell } from '../../faults/cell-source'
import { type Fault, type FaultKind, type FaultSource, UNTIL_REWRITTEN } from '../../faults/fault'
import type { MechanismModel, Setting } from '../../faults/mechanism'
import { drawTime, type Intensity } from '../../time/intensity'

const EFFECTS = { both: 'invert', '1to0': 0, '0to1': 1 } as const
/** Listing a shape's patterns takes bits × cells² steps. */
const MOST_LISTING_STEPS = 300_000

export const model: MechanismModel = { order: 10, sources: upsets }

/** `upsetRate` counts flipped cells, so strikes come at that rate over the mean cluster size. */
export function upsets(setting: Setting): FaultSource[] {
  const { part, plane, radiation } = setting
  const { upsetRate, upsetDirection = 'both' } = part
  const kind = { name: 'upset', effect: EFFECTS[upsetDirection], lifetime: UNTIL_REWRITTEN }
  return byClusters(part).flatMap(({ clusters, particles }) => {
    const meanSize = clusters.reduce((sum, { cells, weight }) => sum + weight * cells.length, 0)
    const intensity = radiation.course(particles)
    return clusters.map(({ cells, weight }) => {
      const rate = (upsetRate * weight) / meanSize
      return cells.length === 1
        ? inEachCell(setting, { ...kind, rate, intensity })
        : new Strikes(plane, cells, rate, intensity, kind)
    })
  })
}

/** Particles with the same clusters are one stream of strikes, whose rate is their sum. */
function byClusters({ clusters, particles }: Part): { clusters: Cluster[]; particles?: ParticleUpsets[] }[] {
  if (!particles) return [{ clusters }]
  const groups = new Map<string, { clusters: Cluster[]; particles: ParticleUpsets[] }>()
  for (const upsets of particles) {
    const own = upsets.clusters ?? clusters
    const key = JSON.stringify(own)
    groups.set(key, { clusters: own, particles: [...(groups.get(key)?.particles ?? []), upsets] })
  }
  return [...groups.values()]
}

/** Strikes of one cluster shape, at the same rate at every position where it overlaps the array. */
class Strikes implements FaultSource {
  readonly kind: FaultKind
  readonly reach: number
  private readonly height: number
  private readonly width: number
  private listed: number[][] | undefined

  constructor(
    private readonly plane: Plane,
    private readonly cells: Cluster['cells'],
    private readonly ratePerPosition: number,
    readonly intensity: Intensity,
    { name, effect, lifetime }: Omit<FaultKind, 'footprint'>,
  ) {
    this.reach = cells.length
    this.height = 1 + Math.max(...cells.map(([row]) => row))
    this.width = 1 + Math.max(...cells.map(([, column]) => column))
    const footprint = { mostBits: cells.length, groups: () => this.patterns(), anyPart: effect !== 'invert' }
    this.kind = {
      name,
      effect,
      lifetime,
      ofDevice: undefined,
      flagged: undefined,
      needsCorrection: undefined,
      footprint,
    }
  }

  expected(from: number, to: number): number {
    const positions = (this.plane.rows + this.height - 1) * (this.plane.columns + this.width - 1)
    return positions * this.ratePerPosition * this.intensity.between(from, to)
  }

  draw(from: number, to: number, random: Random, faults: Fault[]): void {
    const top = random.below(this.plane.rows + this.height - 1) - this.height + 1
    const side = random.below(this.plane.columns + this.width - 1) - this.width + 1
    this.strike(top, side, drawTime(this.intensity, from, to, random), faults)
  }

  expectedIn(_word: number, from: number, to: number): number {
    return (
      this.plane.bits.length * this.cells.length * this.ratePerPosition * this.intensity.between(from, to)
    )
  }

  /** Lays a cell of the shape on a bit of the word. That finds a position once for each bit that it flips. */
  drawIn(word: number, from: number, to: number, random: Random, faults: Fault[]): void {
    const { plane, cells } = this
    const bit = plane.bits[random.below(plane.bits.length)]
    const cell = cells[random.below(cells.length)]
    const top = plane.rowOf(word, bit) - cell[0]
    const side = plane.columnOf(word, bit) - cell[1]
    if (this.firstBitIn(word, top, side) === bit)
      this.strike(top, side, drawTime(this.intensity, from, to, random), faults)
  }

  hitShare(): number | undefined {
    const patterns = this.patterns()
    return patterns && patterns.length / (this.plane.bits.length * this.cells.length)
  }

  private strike(top: number, side: number, at: number, faults: Fault[]): void {
    const first = faults.length
    for (const { 0: row, 1: column } of this.cells) {
      const word = this.plane.wordAt(top + row, side + column)
      if (word < 0) continue
      const bit = this.plane.bitAt(top + row, side + column)
      let index = first
      while (index < faults.length && faults[index].word !== word) index++
      faults[index] = {
        word,
        at,
        bits: index < faults.length ? [...faults[index].bits, bit] : [bit],
        kind: this.kind,
      }
    }
  }

  private firstBitIn(word: number, top: number, side: number): number | undefined {
    const { plane, cells } = this
    const cell = cells.find(({ 0: row, 1: column }) => plane.wordAt(top + row, side + column) === word)
    return cell && plane.bitAt(top + cell[0], side + cell[1])
  }

  /** All words have their cells in the same arrangement, so one stands for all. */
  private patterns(): number[][] | undefined {
    const { plane, cells } = this
    if (plane.bits.length * cells.length ** 2 > MOST_LISTING_STEPS) return undefined
    return (this.listed ??= patternsOf(plane, cells))
  }
}

/** The bits of word 0 that a shape flips, at each position where it flips any. */
function patternsOf(plane: Plane, cells: Cluster['cells']): number[][] {
  // Room on both sides keeps a cell beside the array from being taken for one of another row.
  const stride = plane.columns + 2 * Math.max(...cells.map(([, column]) => column))
  const offsets = cells.map(([row, column]) => row * stride + column)
  const places = plane.bits.map((bit) => plane.rowOf(0, bit) * stride + plane.columnOf(0, bit))
  const bitAt = new Map(places.map((place, index) => [place, plane.bits[index]]))
  const patterns: number[][] = []
  places.forEach((place, index) => {
    for (let first = 0; first < offsets.length; first++) {
      const bits: number[] = []
      for (let cell = 0; cell < offsets.length; cell++) {
        const bit = bitAt.get(place - offsets[first] + offsets[cell])
        if (bit !== undefined) bits.push(bit)
      }
      if (bits[0] === plane.bits[index]) patterns.push(bits)
    }
  })
  return patterns
}
