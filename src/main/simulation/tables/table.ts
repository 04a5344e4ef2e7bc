// The decoder's outcomes for each stratum, kept from run to run. A stratum's draws come in a fixed order and double
// from level to level. A run uses just the levels that it would have drawn itself, so what ran before changes no figure.
import { LRUCache } from 'lru-cache'

import { range } from '@shared/base/math/combinations'
import { Z95 } from '@shared/base/math/intervals'
import { inOrder } from '@main/jobs/in-order'
import type { FaultKind } from '../faults/fault'
import type { Model } from '../model/model'
import type { RunContext } from '../model/run-context'
import { Risk } from '../proof/exhaustive'
import { anyOf, fewestAtRisk } from '../rare/plan'
import {
  type Block,
  classesIn,
  drawOutcomes,
  failureAt,
  type FailureType,
  isListable,
  listOutcomes,
  noOutcomes,
  type Outcomes,
  type Stratum,
} from './outcomes'
import type { EventStream } from './stream'
import { outcomesTask } from './tasks'

/** What is known of a stream before any draw. */
interface Layout {
  /** The fewest events that can fail a word, and the most that have a stratum of their own. */
  fewest: number
  last: number
  columns: Map<string, Column>
  /** By what a stratum holds: a kind that stands for any of its events. */
  kinds: Map<Stratum['holds'], FaultKind>
}

/** One stratum of a table. */
export interface Column extends Stratum {
  /** The chance that N events are of this stratum. */
  chance: number
  risk: Risk
  listable: boolean
  /** By level: the outcomes of all draws up to it. */
  levels: Outcomes[]
}

/** A sum over the table, with the half-width of its 95 % interval and each column's part in that. */
export interface Sum {
  value: number
  half: number
  /** What failures that no draw has shown might add. It is part of `half`. */
  unseen: number
  parts: number[]
}

/** How much a failure counts in a sum. */
export type Weighting = (column: Column, failure: FailureType) => number

const layouts = new LRUCache<string, Layout>({ max: 1000 })

/** If n draws show no failure, fewer than 3 in n fail, with 95 % confidence. */
const UNSEEN_DRAWS = 3
/** Some tens of milliseconds of work. A block no larger than the second is drawn on the spot. */
const [BLOCK_BITS, TRIFLING_BITS] = [2e6, 4e5]

export class Table {
  readonly fewest: number
  readonly last: number
  /** The first of the two counts, one odd and one even, that stand for all past the last. */
  readonly many: number
  readonly columns: Column[]
  /** By column: the level in use, or −1 before any draw. */
  private readonly levels: number[]

  /** `crowding` is the mean number of events between two reads of a word. */
  constructor(
    private readonly context: RunContext,
    private readonly stream: EventStream,
    crowding: number,
  ) {
    const { model, seed } = context
    const key = `${seed} ${stream.key}`
    const layout = layouts.get(key) ?? layOut(model, stream)
    layouts.set(key, layout)
    ;({ fewest: this.fewest, last: this.last } = layout)
    this.many = crowding > this.last / 2 ? this.last + 24 : this.last + 1
    this.columns = [...range(this.last - this.fewest + 1, this.fewest), this.many, this.many + 1]
      .flatMap((count) => strataOf(stream, count))
      .map((stratum) => columnOf(layout, model, stream, stratum))
      .filter(({ risk }) => risk !== Risk.None)
    this.levels = this.columns.map(() => -1)
  }

  get draws(): number {
    return this.inUse().reduce((sum, { draws }) => sum + draws, 0)
  }

  /** What the draws in use cost. */
  get bits(): number {
    return this.columns.reduce(
      (sum, { levels }, index) => sum + (levels[this.levels[index]]?.draws ?? 0) * this.bitsPerDraw(index),
      0,
    )
  }

  get hits(): number {
    return this.inUse().reduce((sum, { hits }) => sum + hits, 0)
  }

  get byWeights(): boolean {
    return this.inUse().some(({ byWeights }) => byWeights)
  }

  /** By column: the chance of each failure. */
  chances(index: number): number[] {
    const outcomes = this.columns[index].levels[this.levels[index]]
    return outcomes ? outcomes.sums.map((sum) => sum / outcomes.draws) : []
  }

  /** With `silent`, only an SDC can be unseen. */
  sum(weighting: Weighting, silent = false): Sum {
    const sum: Sum = { value: 0, half: 0, unseen: 0, parts: [] }
    let error = 0
    this.columns.forEach((column, index) => {
      const outcomes = column.levels[this.levels[index]]
      const weights = range(4 * Math.min(column.count, this.last)).map((failure) =>
        weighting(column, failureAt(failure)),
      )
      // In units of the largest, since the square of a tiny weight underflows.
      const unit = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0)
      let [mean, variance, unseen] = [0, 0, silent && column.risk < Risk.Any ? 0 : column.chance]
      if (outcomes && unit > 0) {
        const { draws, sums, squares } = outcomes
        weights.forEach((weight, failure) => {
          mean += ((weight / unit) * sums[failure]) / draws
          variance += ((weight / unit) ** 2 * squares[failure]) / draws
        })
        variance = column.listable ? 0 : Math.max(0, variance - mean ** 2) / (draws - 1)
        const heaviest = column.listable
          ? 0
          : silent
            ? outcomes.heaviestSilentRisk
            : outcomes.heaviestRisk || column.chance
        unseen = Math.min(unseen, (UNSEEN_DRAWS * heaviest) / draws)
      }
      sum.value += unit * mean
      sum.unseen += unit * unseen
      error = Math.hypot(error, unit * Math.sqrt(variance))
      sum.parts.push(unit * Math.hypot(Z95 * Math.sqrt(variance), unseen))
    })
    sum.half = Math.hypot(Z95 * error, sum.unseen)
    return sum
  }

  /** The columns whose next level would narrow a sum most for its cost, with that cost in bits decoded. */
  bestToRaise({ parts, value }: Sum): { indices: number[]; cost: number } {
    const costOf = (index: number): number => this.drawsAt(this.levels[index] + 1) * this.bitsPerDraw(index)
    const largest = Math.max(...parts)
    const gains = parts.map((part, index) => (part / largest) ** 2 / costOf(index))
    const best = Math.max(...gains)
    // A column without a draw adds nothing to the value, so it gets its first as soon as that could show.
    const indices = range(parts.length).filter(
      (index) =>
        gains[index] >= best / 2 || (this.levels[index] < 0 && value > 0 && parts[index] > 1e-3 * value),
    )
    return { indices, cost: indices.reduce((sum, index) => sum + costOf(index), 0) }
  }

  /** The columns that have no draw yet, and could add more than this. */
  undrawn({ parts }: Sum, least: number): number[] {
    return range(parts.length).filter((index) => this.levels[index] < 0 && parts[index] > least)
  }

  /** Returns whether the deadline allowed it. */
  async raise(indices: number[]): Promise<boolean> {
    for (const index of indices) {
      const [column, level] = [this.columns[index], this.levels[index] + 1]
      const outcomes = column.levels[level] ?? (await this.drawLevel(index, level))
      if (!outcomes) return false
      column.levels[level] = outcomes
      this.levels[index] = level
    }
    return true
  }

  private async drawLevel(index: number, level: number): Promise<Outcomes | undefined> {
    const { model, seed, workers, deadline } = this.context
    const { count, holds, listable, levels } = this.columns[index]
    const stratum = { count, holds }
    workers.signal.throwIfAborted()
    if (listable) return listOutcomes(model, this.stream, stratum)
    let total = levels[level - 1] ?? noOutcomes(stratum)
    const [end, size] = [this.drawsAt(level), Math.ceil(BLOCK_BITS / this.bitsPerDraw(index))]
    const blocks: Block[] = []
    for (let first = total.draws; first < end; first += size)
      blocks.push({ stratum, seed, first, draws: Math.min(size, end - first) })
    if (level === 0 || blocks[0].draws * this.bitsPerDraw(index) <= TRIFLING_BITS)
      return blocks.reduce((sum, block) => merged(sum, drawOutcomes(model, this.stream, block)), total)
    for await (const outcomes of inOrder(workers, outcomesTask, model.scenario, blocks, deadline))
      total = merged(total, outcomes)
    return total.draws === end ? total : undefined
  }

  private drawsAt(level: number): number {
    return (this.context.model.codec.n > 1000 ? 16 : 128) * 2 ** level
  }

  /** A failing word is read again for each event past the fewest, to date it. */
  private bitsPerDraw(index: number): number {
    return Math.max(64, this.context.model.codec.n) * (this.columns[index].count - this.fewest + 2)
  }

  private inUse(): Outcomes[] {
    return this.columns.flatMap(({ levels }, index) => levels[this.levels[index]] ?? [])
  }
}

function layOut(model: Model, stream: EventStream): Layout {
  const holdings: Stratum['holds'][] = [
    ...stream.classes.keys(),
    ...strataOf(stream, 2).map(({ holds }) => holds),
  ]
  const kinds = new Map(
    holdings.map((holds) => {
      const own = classesIn(stream, { count: 1, holds }).map(({ source }) => source.kind)
      return [holds, own.length === 1 ? own[0] : anyOf(own)]
    }),
  )
  const [cells, clusters] = [kinds.get('cells'), kinds.get('clusters')]
  const fewest = fewestAtRisk(model, [], clusters ?? cells!, Risk.Due)
  // Clusters may fail a strong code at once, and single cells must still be followed to where they do.
  const silent = fewestAtRisk(model, [], cells ?? clusters!, Risk.Any)
  return { fewest, last: silent + 1 + Math.ceil(Math.sqrt(silent)), columns: new Map(), kinds }
}

function strataOf({ classes }: EventStream, count: number): Stratum[] {
  if (count === 1) return classes.map((_, holds) => ({ count, holds }))
  const kinds = new Set(classes.map(({ source }) => (source.reach === 1 ? 'cells' : 'clusters')))
  return [...kinds].map((holds) => ({ count, holds }))
}

function columnOf({ columns, kinds }: Layout, model: Model, stream: EventStream, stratum: Stratum): Column {
  const { count, holds } = stratum
  const name = `${count} ${holds}`
  if (!columns.has(name)) {
    const classes = classesIn(stream, stratum)
    const counted = holds === 'clusters' ? classes.filter(({ source }) => source.reach > 1) : classes
    const share = Math.min(
      1,
      counted.reduce((sum, one) => sum + one.share, 0),
    )
    columns.set(name, {
      ...stratum,
      chance: holds === 'clusters' ? -Math.expm1(count * Math.log1p(-share)) : share ** count,
      risk: model.prover.riskOf(new Array(count).fill(kinds.get(holds))),
      listable: isListable(model, stream, stratum),
      levels: [],
    })
  }
  return columns.get(name)!
}

function merged(a: Outcomes, b: Outcomes): Outcomes {
  return {
    draws: a.draws + b.draws,
    hits: a.hits + b.hits,
    sums: a.sums.map((sum, index) => sum + b.sums[index]),
    squares: a.squares.map((sum, index) => sum + b.squares[index]),
    heaviestRisk: Math.max(a.heaviestRisk, b.heaviestRisk),
    heaviestSilentRisk: Math.max(a.heaviestSilentRisk, b.heaviestSilentRisk),
    byWeights: a.byWeights || b.byWeights,
  }
}
