import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { plainNumber, probability } from '@shared/base/units/unitless'
import { expecting, help, list, quantity, reading } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'
import type { Cluster } from '@shared/memory/plane'
import type { Part } from './part'
import { clustersOfSizes } from './size-histogram'

type WrittenClusters = Pick<Part, 'clusters' | 'assumedClusters'>

export const SINGLE_CELLS: WrittenClusters = {
  clusters: [{ cells: [[0, 0]], weight: 1 }],
  assumedClusters: 'single cells',
}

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
