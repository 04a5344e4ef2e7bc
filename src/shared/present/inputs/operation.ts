import { formatDuration } from '@shared/base/numbers/format'
import type { Environment, Scrub, Step, Workload } from '@shared/scenario/scenario'
import { totalHours } from '@shared/scenario/timeline'
import { formatGiven, given, type InputRow, lines, rowsOf } from './rows'

export function describeScrub(scrub?: Scrub): string {
  if (!scrub) return 'None'
  const { period, pass, order, during = [], writeBack } = scrub
  const sweep = pass === 0 ? 'all words at once' : `in a sweep of ${formatDuration(pass, given)}`
  return lines(
    `Every ${formatDuration(period, given)}${order === 'random' ? ' on average, each word at random times' : `, ${sweep}`}`,
    ...during.map((other) => `Every ${formatDuration(other.period, given)} during "${other.phase}"`),
    writeBack === 'corrected' && 'Only a corrected word is rewritten',
  )
}

export function describeWorkload({ reads, writes, writeBack }: Workload): string {
  return lines(
    `${formatGiven(reads / 3600)} reads and ${formatGiven(writes / 3600)} writes per second, at random addresses`,
    reads > 0 && `A read ${writeBack ? 'writes' : 'does not write'} a corrected word back`,
  )
}

export function describeEnvironment({ phases, cycle, events, source }: Environment): InputRow[] {
  const length = totalHours(cycle)
  const mean = cycle.reduce((sum, { duration, factor }) => sum + (duration * factor) / length, 0)
  return rowsOf(
    ['Phases', lines(...phases.map(describeStep))],
    [
      'Cycle',
      length > 0 &&
        lines(
          ...cycle.map(describeStep),
          `Repeats every ${formatDuration(length, given)}, with a mean factor of ${formatGiven(mean)}`,
        ),
    ],
    [
      'Events',
      lines(
        ...events.map((event) => `${describeStep(event)}, starting at ${formatDuration(event.start, given)}`),
      ),
    ],
    ['Source', source],
  )
}

function describeStep({ name, duration, factor }: Step): string {
  return `${name}: ${formatDuration(duration, given)} at ${formatGiven(factor)} times the rate`
}
