import { countOf, formatCount, formatNumber, formatPercent } from '@shared/base/numbers/format'
import type { LoggedPart, LogResult } from '@shared/radiation/beam-log/request'

const MOST_SIGNATURES_LISTED = 12

export function logHeadline({ flips, events }: LogResult): string {
  return `${countOf(flips, 'flip')} in ${countOf(events, 'event')}`
}

export function logRows(result: LogResult): [label: string, value: string][] {
  const sizes = Object.entries(result.eventsBySize).map(
    ([size, count]) => `${formatCount(count)} of ${countOf(Number(size), 'cell')}`,
  )
  return [
    ['Events', sizes.join(', ')],
    ['Signatures', describeSignatures(result)],
    [
      'Words with several flips',
      `${formatCount(result.wordsWithSeveralFlips)}, where chance gives ${formatNumber(result.wordsByChance)}`,
    ],
    ['Strikes that hit a word twice', describeShare(result)],
  ]
}

function describeSignatures({ signatures }: LogResult): string {
  const all = Object.entries(signatures).map(([offset, count]) => `${offset} (${formatCount(count)})`)
  const more = all.length - MOST_SIGNATURES_LISTED
  return (
    (all.slice(0, MOST_SIGNATURES_LISTED).join(', ') || 'none') +
    (more > 0 ? ` and ${formatCount(more)} more` : '')
  )
}

function describeShare({ sameWordShare: { value, low, high, bound } }: LogResult): string {
  const most = formatPercent(high, { round: 'up' })
  return bound
    ? `none beyond chance; at most ${most} (95 % limit)`
    : `${formatPercent(value)} (95 %: ${formatPercent(low, { round: 'down' })} to ${most})`
}

/** As lines of a scenario. */
export function partLines({ source, clusters }: LoggedPart): string[] {
  return [
    'part:',
    `  source: ${JSON.stringify(source)}`,
    '  clusters:',
    ...clusters.map(({ shape, weight }) => `    - { shape: [${shape.join(', ')}], weight: ${weight} }`),
  ]
}
