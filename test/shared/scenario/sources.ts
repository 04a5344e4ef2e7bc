import { readFileSync } from 'node:fs'
import { InputError } from '@shared/base/errors/input-error'
import { parseScenario } from '@shared/scenario/parse'

export const fixture = (name) => readFileSync(`test/fixtures/scenarios/${name}.yaml`, 'utf8')

/** A valid scenario, one section to a line, with some sections replaced or (if undefined) left out. */
export function scenarioText(changes = {}) {
  const sections = {
    version: '1',
    mission: '{duration: 1 year}',
    memory: '{words: 1024}',
    code: 'hsiao:k=32',
    scrub: '{period: 1 h}',
    part: '{upsetRate: 24e-7 /bit/h}',
    ...changes,
  }
  return Object.entries(sections)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('')
}

export const parseWith = (changes) => parseScenario({ text: scenarioText(changes) })

export function problemsOf(text, fileName?) {
  try {
    parseScenario({ text, fileName })
    return []
  } catch (error) {
    if (error instanceof InputError) return error.problems
    throw error
  }
}
