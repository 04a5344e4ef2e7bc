import { expectedEvents, type Model } from './model'

/** The costs of a rare sample and of an empty mission, in events played. */
export const EVENTS_PER_SAMPLE = 30
const EVENTS_PER_MISSION = 2

export function workPerMission(model: Model): number {
  return expectedEvents(model, 0, model.scenario.mission.duration) + EVENTS_PER_MISSION
}

/** A sample's cost in those of a short code. Decoding costs about n. */
export function decodingCost({ codec }: Model): number {
  return Math.min(60, Math.max(codec.n / 50, 1))
}
