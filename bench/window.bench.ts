import type { Page } from 'playwright-core'
import { print } from './measure'
import { withWindow } from './open-window'

// 2²⁴ words of 85 cells, never scrubbed: about 103,000 upsets, which the code nearly always survives.
const GIGABIT = `version: 1
mission: { duration: 1 day }
memory: { words: 16777216, wordsPerRow: 256 }
code: bch:k=64,t=3
scrub: none
part: { upsetRate: 7.2e-5 /bit/day }`

const PAN_MS = 3000
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).first()

async function open(page: Page, name: string, text: string): Promise<void> {
  const file = { name, mimeType: 'text/plain', buffer: Buffer.from(text) }
  await page.locator('input[type=file][data-opens=scenario]').setInputFiles(file)
  await page.getByText(name).first().waitFor()
}

/** Drags in a circle, with one move and so one whole redrawing in each animation frame. */
async function framesPerSecond(page: Page): Promise<number> {
  const canvas = page.getByRole('application', { name: 'Memory map' })
  await canvas.hover()
  await page.mouse.down()
  const rate = await canvas.evaluate(async (canvas, duration) => {
    const { x, y, width, height } = canvas.getBoundingClientRect()
    const started = performance.now()
    let frames = 0
    for (; performance.now() - started < duration; frames++) {
      const clientX = x + width / 2 + 150 * Math.cos(frames / 10)
      const clientY = y + height / 2 + 150 * Math.sin(frames / 10)
      canvas.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY }))
      await new Promise(requestAnimationFrame)
    }
    return (1000 * frames) / (performance.now() - started)
  }, PAN_MS)
  await page.mouse.up()
  return rate
}

/** Watches until the run ends, or for `limit` milliseconds. */
function longestGapOfRun(page: Page, limit: number): Promise<number> {
  return page.evaluate(async (limit) => {
    const running = (): boolean => document.querySelector('progress') !== null
    const started = performance.now()
    let [last, longest, seen] = [started, 0, false]
    while (last - started < limit && (running() || !seen)) {
      seen ||= running()
      await new Promise(requestAnimationFrame)
      longest = Math.max(longest, performance.now() - last)
      last = performance.now()
    }
    if (!seen) throw new Error('No run was under way.')
    return longest
  }, limit)
}

async function measure(page: Page): Promise<void> {
  await open(page, 'gigabit.yaml', GIGABIT)
  await page.getByRole('tab', { name: 'Memory map' }).click()
  await page.getByRole('application', { name: 'Memory map' }).waitFor()
  const [gap] = await Promise.all([longestGapOfRun(page, 5000), page.keyboard.press('Control+Enter')])
  print('Longest gap between animation frames during a run', gap, 'ms')
  if (await page.locator('progress').count()) await button(page, 'Cancel').click()

  await page.getByRole('slider', { name: 'Mission time' }).press('End')
  const count = await page
    .getByText(/Cells hit so far: 1\d\d,\d{3}/)
    .first()
    .innerText({ timeout: 60_000 })
  console.log(`  ${count}`)
  for (const [name, clicks] of Object.entries({
    overview: 0,
    'middle zoom': 1,
    'single marks': 1,
    cells: 4,
  })) {
    for (let click = 0; click < clicks; click++) await button(page, 'Zoom in').click()
    print(
      `Panning 1 Gbit with 100,000 damaged cells, ${name}`,
      await framesPerSecond(page),
      'frames/s',
      'target: 30',
    )
  }
}

await withWindow(measure)
