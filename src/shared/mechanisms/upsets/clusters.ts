import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { choose, range } from '@shared/base/math/combinations'
import { countOf, formatPercent } from '@shared/base/numbers/format'
import { plainNumber, probability } from '@shared/base/units/unitless'
import { expecting, help, list, quantity, reading } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'
import type { Cluster } from '@shared/memory/plane'
import type { Part } from '../part'
import { lines } from '../rows'

export type WrittenClusters = Pick<Part, 'clusters' | 'assumedClusters'>

export const SINGLE_CELLS: WrittenClusters = {
  clusters: [{ cells: [[0, 0]], weight: 1 }],
  assumedClusters: 'single cells',
}

const MOST_SHAPES_LISTED = 8
const USUAL_TALLNESS = 0.5
const ROWS = 'rows of "X" and ".", such as [XX, X.]'

const cluster = section({
  shape: z
    .array(z.string(expecting('a row of "X" and "."')), expecting(`a list of ${ROWS}`))
    .transform(reading(cellsOf))
    .meta(help('Shape', 'The cells that one strike flips, as rows of "X" and ".".', '[XX, X.]')),
  weight: quantity(plainNumber, { above: 0, max: LIMITS.clusterWeight }).meta(
    help(
      'Weight',
      'How often a strike takes this shape, relative to the others. Counts and percentages both do.',
      '2',
    ),
  ),
})

const shapes = list(cluster, 'clusters, each with a shape and a weight', LIMITS.clusters).transform(
  (all): WrittenClusters => {
    const total = all.reduce((sum, { weight }) => sum + weight, 0)
    return { clusters: all.map(({ shape, weight }) => ({ cells: shape, weight: weight / total })) }
  },
)

const histogram = section(
  {
    sizes: list(
      quantity(plainNumber, { min: 0, max: LIMITS.clusterWeight }),
      'counts',
      LIMITS.clusterSize,
    ).meta(
      help(
        'Sizes',
        'How many strikes flip 1 cell, 2 cells, and so on. Percentages do too.',
        '[9972, 1588, 509]',
      ),
    ),
    tall: quantity(probability, { min: 0, max: 1 })
      .optional()
      .meta(
        help(
          'Tallness',
          'The chance that a further cell adds a row and not a column. 0.5 by default.',
          '0.8',
        ),
      ),
  },
  [
    {
      reads: ['sizes'],
      blames: 'sizes',
      problem: ({ sizes }) => !sizes.some(Boolean) && 'Expected a count above 0.',
    },
  ],
).transform(({ sizes, tall }): WrittenClusters => ({
  clusters: clustersOfSizes(sizes, tall ?? USUAL_TALLNESS),
  assumedClusters: tall === undefined ? { sizes } : undefined,
}))

export const clusters = z
  .union(
    [shapes, histogram],
    expecting('a list of clusters, each with a shape and a weight, or "{sizes: [90, 8, 2]}"'),
  )
  .optional()
  .meta(
    help(
      'Clusters',
      'The shapes that strikes take, or a histogram of their sizes. A single cell by default.',
    ),
  )

/** Flipped cells per strike. */
export function meanSize(clusters: Cluster[]): number {
  return clusters.reduce((sum, { cells, weight }) => sum + weight * cells.length, 0)
}

function cellsOf(rows: string[]): Cluster['cells'] {
  if (rows.length > LIMITS.clusterSide || rows.some((row) => row.length > LIMITS.clusterSide)) {
    throw new InputError(`Expected at most ${LIMITS.clusterSide} rows and ${LIMITS.clusterSide} columns.`)
  }
  const wrong = rows.find((row) => !/^[x.]+$/i.test(row))
  if (wrong !== undefined) throw new InputError(`Found the row "${wrong}". Expected ${ROWS}.`)

  const cells = rows.flatMap((marks, row) =>
    [...marks].flatMap((mark, column) => (mark === '.' ? [] : [{ row, column }])),
  )
  if (cells.length === 0) throw new InputError('The shape flips no cell. Expected at least one "X".')
  const top = cells[0].row
  const left = Math.min(...cells.map(({ column }) => column))
  return cells.map(({ row, column }) => [row - top, column - left])
}

/**
 * The shapes for counts of strikes of size 1, 2, … Each cell after the first adds a row with the chance `tall`,
 * and else a column, so that height − 1 is Binomial(size − 1, tall) and the width is size − height + 1.
 */
export function clustersOfSizes(counts: number[], tall: number): Cluster[] {
  const total = counts.reduce((sum, count) => sum + count, 0)
  return counts
    .flatMap((count, steps) =>
      range(steps + 1).map((down) => ({
        cells: staircase(steps, down),
        weight: (count / total) * choose(steps, down) * tall ** down * (1 - tall) ** (steps - down),
      })),
    )
    .filter(({ weight }) => weight > 0)
}

/** A path whose steps down are spread evenly among its steps to the right. */
function staircase(steps: number, down: number): Cluster['cells'] {
  return range(steps + 1).map((step) => {
    const row = step && Math.round((step * down) / steps)
    return [row, step - row]
  })
}

export function describeClusters(clusters: Cluster[]): string {
  if (clusters.length <= MOST_SHAPES_LISTED) return lines(...clusters.map(describeCluster))
  const bySize = new Map<number, number>()
  for (const { cells, weight } of clusters) bySize.set(cells.length, (bySize.get(cells.length) ?? 0) + weight)
  const sizes = [...bySize].sort(([a], [b]) => a - b)
  return lines(
    ...sizes.map(([size, weight]) => `${formatPercent(weight)} flip ${countOf(size, 'cell')}`),
    `In ${countOf(clusters.length, 'shape')}`,
  )
}

function describeCluster({ cells, weight }: Cluster): string {
  const [rows, columns] = [0, 1].map((axis) => 1 + Math.max(...cells.map((cell) => cell[axis])))
  const shape =
    cells.length === 1
      ? 'one cell'
      : `${cells.length} cells in ${countOf(rows, 'row')} and ${countOf(columns, 'column')}`
  return `${formatPercent(weight)} flip ${shape}`
}
