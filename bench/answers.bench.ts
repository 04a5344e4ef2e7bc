// How soon an answer comes. Whole processes are given as multiples of `node -e 0`, which carry over between machines.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { range } from '@shared/base/math/combinations'
import type { Estimate } from '@shared/base/math/estimate'
import { relativeHalfWidth } from '@shared/base/math/intervals'
import type { RunResult } from '@shared/results/schema'
import { measureCommand, median, print, SCENARIOS, secondsOf } from './measure'
import { withWindow } from './open-window'

const CUBESAT = 'resources/examples/cubesat.yaml'
const SCRUBJAY = 'bin/scrubjay.js'
const SWEEP = [
  '--vary',
  'scrub.period=1s..1day:40',
  '--vary',
  'part.upsetRate=1e-8 /bit/day..1e-5 /bit/day:25',
]
const EDITS = 15
/** As between two edits by a person. */
const PAUSE_MS = 200
/** The first figure of the estimate beside the forms. */
const FAILURE = 'main td.value'

/** From the event of an edit until the figures on the page have changed, in milliseconds. */
async function editField(page: Page, label: string, valueOf: (edit: number) => string): Promise<number> {
  const times: number[] = []
  for (const edit of range(EDITS)) {
    await page.waitForTimeout(PAUSE_MS)
    const taken = page
      .getByLabel(label, { exact: true })
      .first()
      .evaluate(
        async (input: HTMLInputElement, [selector, value]) => {
          const figures = (): string | null | undefined => document.querySelector(selector)?.textContent
          const [before, started] = [figures(), performance.now()]
          const changed = new Promise<void>((resolve, reject) => {
            setTimeout(() => reject(new Error('The figures did not change.')), 30_000)
            const observer = new MutationObserver(() => {
              if (figures() === before) return
              observer.disconnect()
              resolve()
            })
            observer.observe(document.body, { subtree: true, childList: true, characterData: true })
          })
          input.value = value
          for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }))
          await changed
          return performance.now() - started
        },
        [FAILURE, valueOf(edit)],
      )
    times.push(await taken)
  }
  return median(times)
}

function precisionOf(estimate: Estimate): string {
  return estimate.bound ? 'only a bound' : `±${(100 * relativeHalfWidth(estimate)).toFixed(1)} %`
}

const unit = secondsOf(15, '-e', '0')
const printMultiple = (work: string, seconds: number, target: number): void =>
  print(work, seconds / unit, '×', `target: ${target}; ${seconds.toFixed(2)} s`)

print('node -e 0', unit, 's')
printMultiple('cubesat to ±1 %', secondsOf(9, SCRUBJAY, 'run', CUBESAT, '--precision', '0.01'), 4)
printMultiple(
  'A 1000-point sweep of its period and rate',
  secondsOf(3, SCRUBJAY, 'sweep', CUBESAT, ...SWEEP),
  40,
)
printMultiple('optimize on it', secondsOf(3, SCRUBJAY, 'optimize', CUBESAT), 50)
printMultiple(
  'dram-chipkill to ±5 %, one thread, less --version',
  secondsOf(9, SCRUBJAY, 'run', join(SCENARIOS, 'dram-chipkill.yaml'), '--threads', '1') -
    secondsOf(9, SCRUBJAY, '--version'),
  2,
)
await withWindow(async (page) => {
  await page.getByRole('tab', { name: 'Mission', exact: true }).click()
  await page.locator(FAILURE).first().waitFor()
  const fields = {
    period: await editField(page, 'Period', (edit) => `${edit + 2} min`),
    rate: await editField(page, 'Upset rate', (edit) => `${edit + 2}e-7 /bit/day`),
  }
  for (const [name, taken] of Object.entries(fields))
    print(
      `A new estimate in the window, after an edit of the ${name}`,
      taken,
      'ms',
      `target: 50; ${(taken / 1000 / unit).toFixed(2)} ×`,
    )
})

for (const [label, folder] of Object.entries({
  Hard: join(SCENARIOS, 'hard'),
  Example: 'resources/examples',
})) {
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.yaml'))) {
    const { output, seconds } = measureCommand<RunResult>('run', join(folder, file))
    const { engine, failure, sdc, mttfHours } = output
    const reached = `failure ${precisionOf(failure)}, SDC ${precisionOf(sdc)}, MTTF ${precisionOf(mttfHours)}`
    print(`${label} ${file}`, seconds, 's', `target: 3; ${engine} engine, ${reached}`)
  }
}
