import type { Scenario } from '@shared/scenario/scenario'
import { activeAt, inSequence, type Span, totalHours } from '@shared/scenario/timeline'

/** How often a word is scrubbed, on average over the mission. */
export function scrubsPerHour({ mission: { duration }, scrub, environment }: Scenario): number {
  if (!scrub) return 0
  const { period, during } = scrub
  if (!during || !environment) return 1 / period

  const spans = [...inSequence(environment.phases), ...environment.events]
  const cycle = inSequence(
    environment.cycle.length > 0 ? environment.cycle : [{ name: '', duration, factor: 1 }],
  )
  const cycleHours = totalHours(cycle)
  const hoursIn = (step: Span, until: number): number => {
    const laps = Math.floor(until / cycleHours)
    return laps * step.duration + Math.min(Math.max(until - laps * cycleHours - step.start, 0), step.duration)
  }
  const edges = [0, duration, ...spans.flatMap((span) => [span.start, span.start + span.duration])]
    .filter((time) => time <= duration)
    .sort((a, b) => a - b)

  let scrubs = 0
  edges.slice(1).forEach((to, index) => {
    const from = edges[index]
    const active = activeAt(spans, from)
    for (const step of cycle) {
      const others = during.filter(({ phase }) => [step, ...active].some(({ name }) => name === phase))
      const holding = others.length > 0 ? Math.min(...others.map((other) => other.period)) : period
      scrubs += (hoursIn(step, to) - hoursIn(step, from)) / holding
    }
  })
  return scrubs / duration
}
