import { isGroup } from '@shared/base/yaml/section'
import { parseScenario } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { writtenKeys } from '../common/written'

/** Worth sweeping even where the scenario leaves them out. */
const USUAL = ['scrub.period', 'code', 'memory.interleave', 'mission.duration', 'part.upsetRate', 'part']
const WITHOUT_EFFECT =
  /(^|\.)(version|name|description|source|cost|target|sdcTarget|phase|file|points)(\.|$)|\.shape\./i

/** The dotted keys to offer for a sweep, the usual ones first. Any other key of a scenario can be swept too. */
export function sweepableKeys(source: ScenarioSource): string[] {
  const size = parseScenario(source).memory.technology === 'dram' ? [] : ['memory.capacity']
  const keys = [...USUAL, ...size, ...leavesOf(writtenKeys(source.text), [])].filter(
    (key) => !WITHOUT_EFFECT.test(key),
  )
  return keys.filter(
    (key, index) => keys.findIndex((other) => other.toLowerCase() === key.toLowerCase()) === index,
  )
}

function leavesOf(value: unknown, path: string[]): string[] {
  if (!isGroup(value) && !Array.isArray(value)) return [path.join('.')]
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]))
}
