import { readFileSync } from 'node:fs'
import { createPinia, setActivePinia } from 'pinia'
import { vi } from 'vitest'
import { setBackend } from '@renderer/platform/connect'
import { useScenarioStore } from '@renderer/state/scenario'

export const text = readFileSync(new URL('../../fixtures/scenarios/at-once.yaml', import.meta.url), 'utf8')

export const settle = () => new Promise((resolve) => setImmediate(resolve))

/** Fresh stores on a 100 h scenario, with a backend whose calls the test answers in any order. */
export function setUpStores() {
  const [runs, frames, studies, designs, costs] = [[], [], [], [], []]
  const recordIn =
    (calls) =>
    (...args) =>
      new Promise((resolve, reject) => calls.push({ args: structuredClone(args), resolve, reject }))
  const cancel = vi.fn(async () => {})
  setBackend({
    run: recordIn(runs),
    frame: recordIn(frames),
    study: recordIn(studies),
    design: recordIn(designs),
    cost: recordIn(costs),
    cancel,
  })
  setActivePinia(createPinia())
  const scenario = useScenarioStore()
  scenario.load({ text })
  return { runs, frames, studies, designs, costs, cancel, scenario }
}
