import { describe, expect, test } from 'vitest'
import { present } from '@shared/studies/presentation'
import { sweepAxis } from '@shared/studies/sweep/axis'
import { noneSeen, within10Percent as about } from '../../support/made-up-result'
import { madeUpRun as run, madeUpStudy } from '../../support/made-up-study'

const exhibit = ({ exhibits }, kind) => exhibits.find((one) => one.kind === kind)
const compare = (runs, changes = {}) => present(madeUpStudy({ kind: 'compare' }, runs, changes))

describe('a comparison', () => {
  test('names who meets the target, the cheapest that does, and the most reliable', () => {
    const { conclusion } = compare([
      run('A', about(0.01), { price: 1 }),
      run('B', about(1e-9), { price: 900 }),
      run('C', about(1e-4), { price: 500 }),
      run('D', about(1e-3), { price: 20 }),
    ])
    expect(conclusion).toMatchObject({ tone: 'good', label: 'Target met by 2 of 4 designs' })
    for (const text of [
      '“B” and “C” meet the target',
      '“A” misses it',
      'For “D”, the target lies within the 95 % interval',
      '“C” has the lowest price, 500',
      '“D” would cost less',
      '“B” is the most reliable',
    ])
      expect(conclusion.text).toContain(text)
  })

  test.each([
    ['overlapping intervals', about(1e-4), about(1.15e-4)],
    ['a bound above an estimate', noneSeen(1e-4), about(1e-6)],
    ['two bounds', noneSeen(1e-4), noneSeen(1e-9)],
  ])('has no winner with %s', (_name, a, b) => {
    expect(compare([run('A', a), run('B', b)]).conclusion.text).toContain('No design is shown to be the most')
  })

  test('shows neither a bound nor an unstated price as zero', () => {
    const shown = compare([
      run('A', noneSeen(1e-5), { storedBits: 2 ** 20 }),
      run('B', about(1e-4), { price: 5 }),
    ])
    const [figures, costs] = shown.exhibits
    expect(figures.rows.map((row) => row[1])).toEqual([
      '< 1.0 × 10⁻⁵',
      '1.0 × 10⁻⁴\n9.0 × 10⁻⁵ to 1.1 × 10⁻⁴',
    ])
    expect(costs.rows.map((row) => row[2])).toEqual(['not stated', '5'])
    expect(shown.conclusion.text).toContain('“B” has the fewest stored bits')
    expect(exhibit(shown, 'plot').plot.series[0].points.at(-1)).toMatchObject({ y: 1e-5, bound: 'upper' })
  })

  test('does not rank designs whose missions differ in length', () => {
    const { conclusion } = compare([run('A', about(1e-4)), run('B', about(1e-9), {}, { durationHours: 1 })])
    expect(conclusion.text).toMatch(
      /meet the target of \S+ × 10⁻³\. Where .* SDC .* The designs differ in duration, so they are not ranked\.$/,
    )
  })

  test('gives no verdict while it is unfinished', () => {
    for (const runs of [[], [run('A', about(1e-6))]])
      expect(compare(runs, { complete: false }).conclusion).toMatchObject({
        tone: 'doubtful',
        label: 'Unfinished',
      })
  })
})

describe('a sweep', () => {
  const periods = { key: 'scrub.period', values: ['1 min', '10 min', '1 h', '1 day'] }
  const sweep = (vary, failures) =>
    present(
      madeUpStudy(
        { kind: 'sweep', vary },
        failures.map((value) => run(`${value}`, about(value))),
      ),
    )

  test.each([
    [periods.values, { title: 'k (h)', log: true }, [1 / 60, 1 / 6, 1, 24]],
    [['1', '2', '4'], { title: 'k', log: false }, [1, 2, 4]],
    [['512 KiB', '1 GiB'], { title: 'k (MiB)', log: true }, [0.5, 1024]],
    [['1 h', 'none'], { categories: ['1 h', 'none'] }, [0, 1]],
  ])('lays %j on an axis', (values, axis, places) => {
    expect(sweepAxis({ key: 'k', values })).toMatchObject({
      axis,
      places: places.map((x) => expect.closeTo(x)),
    })
  })

  test('gives a range only where every value in it meets the target', () => {
    expect(sweep([periods], [1e-6, 1e-5, 1e-4, 0.1]).conclusion.text).toContain('is 1 min to 1 h.')
    expect(sweep([periods], [1e-6, 0.1, 1e-4, 1e-4]).conclusion.text).toContain('is 1 min, 1 h or 1 day.')
  })

  test('of two keys puts each run in its cell and on its curve', () => {
    const codes = { key: 'code', values: ['a', 'b'] }
    const shown = sweep([codes, periods], [1e-6, 1e-5, 1e-4, 0.1, 0.2, 0.3, 0.4, 0.5])
    const { cells, target } = exhibit(shown, 'heatMap').heatMap
    expect(cells[6]).toMatchObject({ x: 2, y: 1, value: 0.4, verdict: 'missed' })
    expect(target.value).toBe(1e-3)
    expect(exhibit(shown, 'plot').plot.series[1].points.map(({ y }) => y)).toEqual([0.2, 0.3, 0.4, 0.5])
    expect(shown.conclusion.text).toContain('1 min to 1 h with code a.')
  })
})

describe('a sensitivity study', () => {
  const inputs = ['Size', 'Rate'].map((title, i) => ({
    key: title,
    title,
    lower: 2 * i + 1,
    higher: 2 * i + 2,
  }))
  const study = (...failures) =>
    present(
      madeUpStudy(
        { kind: 'sensitivity' },
        failures.map((value) => run('', about(value))),
        { factor: 2, inputs },
      ),
    )

  test('ranks the inputs, and says which change loses the target', () => {
    const shown = study(4e-4, 2e-4, 8e-4, 1e-4, 1.6e-3)
    expect(exhibit(shown, 'tornado').tornado.bars.map(({ label }) => label)).toEqual(['Rate', 'Size'])
    expect(shown.conclusion.tone).toBe('doubtful')
    expect(shown.conclusion.text).toMatch(
      /moves it most is “Rate”.*no longer shown to be met with “Rate × 2”\./,
    )
  })

  test('ranks nothing within the intervals', () => {
    expect(study(4e-4, 2e-4, 8e-4, 1.9e-4, 8.2e-4).conclusion.text).toContain('leave open which of')
    expect(study(4e-4, 3.9e-4, 4.1e-4, 4e-4, 4.2e-4).conclusion.text).toContain('no further than the 95 %')
  })
})

describe('an optimization', () => {
  const search = { target: 1e-3, minimized: ['storedBits', 'scrubBandwidth'], obstacles: [] }
  const tally = { designs: 9, outcomes: [{ outcome: 'Missed', count: 9 }] }
  const optimize = (runs, changes = {}) =>
    present(madeUpStudy({ kind: 'optimize' }, runs, { ...search, tally, ...changes }))

  test('names the best design for each cost', () => {
    const shown = optimize([
      run('Lean', about(1e-4)),
      run('Idle', about(1e-4), { storedBits: 2 ** 20, scrubBandwidth: 0 }),
    ])
    expect(shown.conclusion.text).toContain(
      '“Lean” has the fewest stored bits, 72 Kibit. Its chance of SDC is below 3.7 × 10⁻⁵. “Idle” has the lowest scrub',
    )
    expect(exhibit(shown, 'plot').plot.y.log).toBe(false)
  })

  test('that finds nothing says what stands in the way', () => {
    const { conclusion } = optimize([], {
      obstacles: ['Strikes dominate.'],
      nearest: run('Near', about(0.1)),
    })
    expect(conclusion.tone).toBe('bad')
    expect(conclusion.text).toMatch(/^No design.*The nearest is “Near”.*Strikes dominate\.$/)
  })
})
