import { countOf, formatBits, formatNumber, formatPercent } from '@shared/base/numbers/format'
import type { Part } from '@shared/mechanisms/part'
import type { Cluster } from '@shared/memory/plane'
import type { Scenario } from '@shared/scenario/scenario'
import { describeCellFaults, describeDeviceFaults } from './faults'
import { formatGiven, type InputRow, lines, perBitDay, rowsOf } from './rows'

const MOST_SHAPES_LISTED = 8

const DIRECTIONS = { both: '', '1to0': 'Only from 1 to 0', '0to1': 'Only from 0 to 1' }

/** `cells` is how many the part holds, if it is described for one memory. */
export function describePart(
  part: Part,
  { scenario, cells }: { scenario: Scenario; cells?: number },
): InputRow[] {
  const { name, source, upsetRate, clusters, upsetDirection = 'both', cost } = part
  const { mission, memory, environment } = scenario
  // Only then is the count this simple product.
  const plain =
    !environment && upsetDirection === 'both' && !(memory.technology === 'dram' && memory.onDieEcc)
  const perMission =
    plain && cells
      ? `, or ${formatNumber(upsetRate * cells * mission.duration)} flipped cells per mission`
      : ''
  return rowsOf(
    ['Name', name],
    [
      'Upset rate',
      upsetRate ? perBitDay(upsetRate) + (environment ? ' at a factor of 1' : perMission) : 'None',
    ],
    ['Direction', upsetRate && DIRECTIONS[upsetDirection]],
    ['Strikes', upsetRate && describeClusters(clusters)],
    ...describeCellFaults(part),
    ...describeDeviceFaults(part),
    ['Cost', cost && describeCost(cost)],
    ['Source', source],
  )
}

function describeClusters(clusters: Cluster[]): string {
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

function describeCost({ bits, price, power, mass }: NonNullable<Part['cost']>): string {
  const stated = [
    price !== undefined && `price ${formatGiven(price)}`,
    power !== undefined && `${formatGiven(power)} W`,
    mass !== undefined && `${formatGiven(mass)} g`,
  ].filter(Boolean)
  return stated.length > 0 ? `Per ${formatBits(bits)}: ${stated.join(', ')}` : ''
}
