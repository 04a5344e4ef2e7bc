import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { findTool } from '../../scripts/test-tools.js'
import expected from '../fixtures/scenarios/expected.json'
import { type App, noBrowser, openApp, scenarioFixture } from './support/app'
import { fileSyntaxOn } from './support/file-syntax'
import { button, inspect, openScenario, pixels, saved, see, showTab } from './support/page'

const mission = readFileSync(scenarioFixture('at-once'), 'utf8').replace('100 h', '100 h, target: 5 %')

describe.skipIf(noBrowser)('the Studies view', () => {
  let app: App
  let page: App['page']
  const field = (name) => page.getByLabel(name, { exact: true })
  const finished = () => page.locator('button:enabled', { hasText: 'Save PDF' }).waitFor()
  async function runStudy() {
    await button(page, 'Run study').click()
    await button(page, 'Cancel the study').waitFor({ state: 'detached' })
    await finished()
  }
  const fileSyntax = () => fileSyntaxOn(page.getByRole('region', { name: 'The question' }))
  const open = (name, text) =>
    page
      .locator('input[data-opens=scenario]')
      .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) })

  beforeAll(async () => {
    app = await openApp()
    page = app.page
    await see(page, 'The chance of failure in')
  })
  afterEach(() => expect(app.errors.splice(0)).toEqual([]))
  afterAll(() => app?.close())

  it('goes from the first screen to a PDF of COTS against rad-hard in three clicks', async () => {
    await showTab(page, 'Studies')
    await see(page, 'COTS against rad-hard, in one orbit')
    await inspect(page, 'studies-start')
    await button(page, /^COTS against rad-hard(?!,)/).click()
    const { name, path, text } = await saved(page, 'Save PDF')
    expect(name).toMatch(/^cots-against-rad-hard.*\.pdf$/i)
    expect(text).toMatch(/^%PDF-/)
    await inspect(page, 'studies-compare')
    const reader = findTool('pdftotext')
    if (!reader && !process.env.CI) return
    const words = execFileSync(reader, [path, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ')
    for (const wanted of [
      'COTS against rad-hard',
      'All COTS',
      'All rad-hard',
      'Rad-hard data, COTS check bits',
      'SDC',
    ])
      expect(words).toContain(wanted)
  })

  it('compares the mission with its variants, and opens one as the mission', async () => {
    await openScenario(page, mission)
    await button(page, 'Remove All COTS').click()
    await see(page, 'This result is stale')
    await button(page, 'The four layouts').click()
    expect(await page.getByLabel(/^Name of design/).count()).toBe(4)
    expect(await field('Name of design 4').inputValue()).toBe('COTS data, rad-hard check bits')
    await button(page, 'Start afresh').click()
    await button(page, 'Current mission').click()
    await field('Name of design 1').fill('<b>Ørsted</b>')
    await page.getByText('Variants of the current mission').click()
    await field('Values').fill('1 parsec')
    await field('Values').press('Enter')
    await see(page, '"parsec" is not a unit')
    await field('Values').fill('1 h')
    await field('Values').press('Enter')
    await runStudy()
    await page.getByRole('rowheader', { name: '<b>Ørsted</b>' }).first().waitFor()
    const { runs } = JSON.parse((await saved(page, 'Save study')).text)
    expect(Math.abs(runs[0].failure.value / expected['at-once'].failure - 1)).toBeLessThan(0.1)
    await button(page, 'Open as the mission: Scrub period: 1 h').first().click()
    await see(page, 'Untitled')
    await showTab(page, 'Studies')
    await see(page, 'The mission has changed since these designs')
    await inspect(page, 'studies-variants')
    expect(await fileSyntax()).toEqual([])
  })

  it('sweeps two keys, and resumes a study that was saved half done', async () => {
    await openScenario(page, mission)
    await showTab(page, 'Sweep')
    await field('Values').fill('1 h, fast')
    await see(page, 'It cannot be "fast"')
    expect(await button(page, 'Run study').isDisabled()).toBe(true)
    await field('Values').fill('1 h to 16 h in 3 steps')
    await see(page, '3 values: 1 h, 4 h, 16 h')
    await button(page, 'Add a second input').click()
    await field('Input').last().selectOption('mission.duration')
    await field('Values').last().fill('50 h, 400 h')
    await runStudy()
    const map = page.getByRole('img').first()
    await expect.poll(() => pixels(map, 'good')).toBeGreaterThan(300)
    await map.press('ArrowLeft')
    await see(page, '95 % interval: ')
    await map.hover({ position: { x: 120, y: 20 } })
    await page.locator('.tooltip', { hasText: /Scrub period: 1 h.*Mission duration: 400 h/ }).waitFor()
    await inspect(page, 'studies-sweep')
    expect(await fileSyntax()).toEqual([])
    expect((await saved(page, /^Save as CSV: Chance of failure by/)).text.trim().split('\n')).toHaveLength(
      1 + 6,
    )
    expect((await saved(page, /^Save as PNG: Chance of failure by/)).text).toContain('PNG')

    await button(page, 'Example studies').click()
    await button(page, /^Scrubbing and interleaving/).click()
    await see(page, 'Save your study first?')
    await button(page, 'Keep editing').click()
    const { name, text } = await saved(page, 'Save study')
    const whole = JSON.parse(text)
    await open(name, JSON.stringify({ ...whole, complete: false, runs: whole.runs.slice(0, 4) }))
    await see(page, 'Stopped after 4 runs')
    expect(await field('Values').first().inputValue()).toBe('1 h, 4 h, 16 h')
    expect(await page.getByText('is stale').count()).toBe(0)
    await button(page, 'Resume').click()
    await finished()
    const { runs } = JSON.parse((await saved(page, 'Save study')).text)
    expect(runs.slice(0, 4)).toEqual(whole.runs.slice(0, 4))
    expect(runs.map(({ failure }) => failure)).toEqual(whole.runs.map(({ failure }) => failure))
  })

  it('finds the designs that meet a target', async () => {
    await showTab(page, 'Optimize')
    await field('Failure target').fill('2')
    await see(page, 'above 0 and below 1')
    await field('Failure target').fill('1 %')
    await button(page, 'Add a code…').click()
    await button(page, 'Add').click()
    await runStudy()
    await button(page, /^Open as the mission/)
      .first()
      .waitFor()
    await inspect(page, 'studies-optimize')
    expect(await fileSyntax()).toEqual([])
  })

  it('draws a tornado, by keyboard, and marks it stale when the mission changes', async () => {
    await showTab(page, 'Sensitivity')
    await field('Factor').press('Enter')
    await finished()
    await inspect(page, 'studies-sensitivity')
    expect(await fileSyntax()).toEqual([])
    const rows = (await saved(page, /^Save as CSV/)).text.split('\r\n').map((line) => line.split(','))
    // It takes two upsets in one word, so −ln R goes with the square of their rate.
    const [, , halved] = rows.find(([input]) => /^Upset rate/i.test(input))
    expect(Math.abs(halved / (1 - (1 - expected['at-once'].failure) ** (1 / 4)) - 1)).toBeLessThan(0.15)
    await openScenario(page, mission.replace('100 h', '200 h'))
    await see(page, 'The form or the mission has changed')
  })
})
