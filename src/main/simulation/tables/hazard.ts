// The hazard of a span is the sum, over the cells (J, K) of its exposure, of words · exposure · the table's chance that
// J + K events fail a word at the J-th. A failure is the mission's first with the chance R at its time.
import { range } from '@shared/base/math/combinations'
import type { Density } from './density'
import { addScaled, type Exposure } from './exposure'
import { Integrator } from './integrator'
import { failureAt, type FailureType } from './outcomes'
import type { Sum, Table } from './table'

/** A span of time that is short enough for its hazard to be taken as even. */
export interface Slice {
  from: number
  to: number
  exposure: Exposure
  /** Over all phases. */
  cells: Float64Array
}

/** Picks the cells of one phase, or of one particle. */
export type Portion = (exposure: Exposure) => Float64Array | undefined

/** Past this hazard R is zero to a double, and nothing later counts. */
export const SPENT = 40
/** A slice is halved while its hazard is over the first of these, plus the second times the hazard before it. */
const [FINEST, GROWTH] = [0.02, 0.1]
const MOST_HALVINGS = 64

export class Hazards {
  integrator: Integrator
  /** By cell: the chance of failure, from the draws so far. */
  private chances!: Float64Array
  /** By a column's count, and by J: the cells that it serves. */
  private readonly cellsOf = new Map<number, number[][]>()

  constructor(
    readonly density: Density,
    readonly table: Table,
  ) {
    const { rows, columns } = density
    const { fewest, last, many } = table
    this.integrator = new Integrator(density)
    for (const row of range(rows - 1)) {
      for (const column of range(columns)) {
        const events = fewest + row + column
        const count = events <= last ? events : many + ((many + events) & 1)
        if (!this.cellsOf.has(count)) this.cellsOf.set(count, [])
        ;(this.cellsOf.get(count)![fewest + row] ??= []).push(row * columns + column)
      }
    }
    this.update()
  }

  /** To call when the table has more draws. */
  update(): void {
    const { density, table } = this
    this.chances = new Float64Array(density.size)
    table.columns.forEach(({ count }, index) =>
      table.chances(index).forEach((chance, failure) => {
        for (const cell of this.cellsOf.get(count)?.[failureAt(failure).since] ?? [])
          this.chances[cell] += chance
      }),
    )
    if (density.stream.perWrite) this.chances.copyWithin(density.size / 2, 0, density.size / 2)
  }

  of(cells: Float64Array): number {
    let hazard = 0
    for (let cell = 0; cell < cells.length; cell++) hazard += cells[cell] * this.chances[cell]
    return hazard * this.density.model.space.words
  }

  /**
   * The hazard of the failures that `counts` says how to count, with its interval. A write's errors come at one
   * instant, so they always fail a word `alone`.
   */
  sum(cells: Float64Array, counts: (failure: FailureType) => number = () => 1, silent = false): Sum {
    const { size, rows, columns, stream, model } = this.density
    const { words } = model.space
    const sum = this.table.sum(({ count }, failure) => {
      let weight = 0
      for (const cell of this.cellsOf.get(count)?.[failure.since] ?? []) {
        weight += cells[cell] * counts(failure)
        if (stream.perWrite) weight += cells[cell + size / 2] * counts({ ...failure, alone: true })
      }
      return words * weight
    }, silent)
    // The last row holds the words that outlive the table. For all that is known, they fail.
    let beyond = 0
    for (let cell = (rows - 1) * columns; cell < rows * columns; cell++)
      beyond += words * Math.abs(cells[cell] + (stream.perWrite ? cells[cell + size / 2] : 0))
    return {
      ...sum,
      unseen: sum.unseen + beyond * this.outliving(silent),
      half: sum.half + beyond * this.outliving(silent),
    }
  }

  /** Cuts a span into slices, given the hazard before it. They end early once R is spent. */
  slice(from: number, to: number, before: number, slices: Slice[], halvings = 0): number {
    if (before > SPENT) return before
    const exposure = this.integrator.over(from, to)
    const cells = exposure.total()
    const hazard = this.of(cells)
    const middle = (from + to) / 2
    if (hazard > FINEST + GROWTH * before && halvings < MOST_HALVINGS && middle > from && middle < to)
      return this.slice(
        middle,
        to,
        this.slice(from, middle, before, slices, halvings + 1),
        slices,
        halvings + 1,
      )
    slices.push({ from, to, exposure, cells })
    return before + hazard
  }

  /** By slice: the mean of R over it, with every hazard multiplied by a factor. */
  survivals(slices: Slice[], factor = 1): number[] {
    let before = 0
    return slices.map(({ cells }) => {
      const hazard = factor * this.of(cells)
      const mean = Math.exp(-before) * (hazard < 1e-12 ? 1 : -Math.expm1(-hazard) / hazard)
      before += hazard
      return mean
    })
  }

  /** The cells of some slices, each times a weight. */
  total(slices: Slice[], weights?: number[], portion?: Portion): Float64Array {
    const total = new Float64Array(this.density.size)
    slices.forEach(({ cells, exposure }, index) => {
      const own = portion ? portion(exposure) : cells
      if (own) addScaled(total, own, weights?.[index] ?? 1)
    })
    return total
  }

  /** Past its last count a code that goes by weights is no likelier to be silent than any of them says. */
  private outliving(silent: boolean): number {
    return silent && this.table.byWeights ? 0 : 1
  }
}
