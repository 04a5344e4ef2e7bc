import { describe, expect, it } from 'vitest'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { FailureScore } from '@shared/design/mission/failure-score'
import { SdcScore } from '@shared/design/mission/sdc-score'
import { missionSearch } from '@shared/design/mission/search'
import { missionCode } from '@shared/design/mission/spec'
import { wordStrikes } from '@shared/design/mission/strikes'
import { designCode } from '@main/design/design'
import { meetingsOf, problemOf } from '@main/design/mission/problem'
import { rivalsIn } from '@main/design/mission/trials'
import { blindSpots, verdictOf } from '@main/design/mission/verdict'
import { listExamples } from '@main/documents/examples'
import { expectAgreement, inlineJob, modelOf, simulate, sourceOf } from '../../support/simulate'

const clusters = [
  { shape: ['X'], weight: 90 },
  { shape: ['XX'], weight: 6 },
  { shape: ['XX', 'XX'], weight: 3 },
  { shape: ['XXX'], weight: 1 },
]
const base = {
  mission: { duration: '1000 h' },
  memory: { technology: 'sram', words: 4096, wordsPerRow: 64, interleave: 1 },
  code: 'hsiao:k=16',
  scrub: { period: '1 h', pass: '0 s' },
  part: { upsetRate: '1e-9 /bit/h', clusters },
}
const flare = { events: [{ name: 'flare', start: '500 h', duration: '2 h', factor: 300 }] }

describe('the strikes that meet', () => {
  it.each([
    ['a sweep', {}, [1000, 1000 / 2, 1000 / 6]],
    ['no scrub', { scrub: 'none' }, [1e3, 1e6 / 2, 1e9 / 6]],
    // An exponential window of mean 1 has E[F^N] = N!.
    ['random scrubs', { scrub: { period: '1 h', order: 'random' } }, [1000, 1000, 1000]],
    ['a flare', { environment: flare }, [998 + 600, (998 + 2 * 300 ** 2) / 2, (998 + 2 * 300 ** 3) / 6]],
  ])('follow the formula with %s', (_, more, perWord) => {
    meetingsOf(modelOf({ ...base, ...more })).forEach((count, order) =>
      expect(Math.abs(count / (4096 * perWord[order]) - 1)).toBeLessThan(0.04),
    )
  })
})

describe('the score agrees with the rare engine', () => {
  const singles = { upsetRate: '1e-6 /bit/h' }
  it.each([
    ['wide strikes', {}],
    ['pairs in a flare', { part: { upsetRate: '1e-7 /bit/h' }, environment: flare }],
    ['mixed parts', { part: singles, checkPart: { upsetRate: '4e-6 /bit/h' }, scrub: { period: '10 min' } }],
  ])('on %s', async (_, more) => {
    const scenario = { ...base, ...more }
    const { matrix } = createCode('daec:k=16').codec
    for (const [minimize, Score] of [
      ['failure', FailureScore],
      ['sdc', SdcScore],
    ]) {
      const problem = problemOf(modelOf(scenario), { minimize })
      const word = wordStrikes(problem)
      const mean = new Score(problem, word).of(Int32Array.from(matrix.columns))
      const code = missionCode(problem, word, matrix).spec
      const run = await simulate({ ...scenario, code }, { engine: 'rare', skip: ['mttf'] })
      const first = minimize === 'sdc' ? -run.failure.value / Math.log1p(-run.failure.value) : 1
      expect(run[minimize].bound).toBeUndefined()
      expectAgreement(run[minimize], minimize === 'sdc' ? mean * first : -Math.expm1(-mean))
    }
  })
})

describe('a design for a mission', () => {
  const design = (scenario, goal = {}) =>
    designCode(
      { kind: 'mission', scenario: sourceOf(scenario), ...goal },
      { rounds: 1, threads: 1 },
      inlineJob(),
    )

  it('is run beside Hsiao, the published DAEC code and the code of the scenario', async () => {
    const { figures, code, conclusion } = await design({ ...base, code: 'hamming:k=16' }, { checkBits: 6 })
    const [{ ours, rivals }] = figures
    expect(rivals.map(({ name }) => name)).toEqual([
      'Hsiao',
      'Published DAEC',
      createCode('hamming:k=16').spec,
    ])
    for (const rival of rivals) expect(ours.high).toBeLessThan(rival.low)
    expect(conclusion).toContain('which has 5 check bits')
    const again = await simulate({ ...base, code: code.spec }, { seed: 2, skip: ['mttf', 'split'] })
    expectAgreement(again.failure, ours)
  })

  it('scores no worse than Hsiao and DAEC, even from a random start', () => {
    const problem = problemOf(modelOf(base), { minimize: 'sdc' })
    const score = new SdcScore(problem, wordStrikes(problem))
    const { best } = missionSearch(problem)(new Random(1), 1)
    for (const spec of ['hsiao:k=16', 'daec:k=16'])
      expect(best.score[0]).toBeLessThanOrEqual(
        score.of(Int32Array.from(createCode(spec).codec.matrix.columns)),
      )
  })

  it('corrects all pairs where the code of the scenario does', () => {
    const problem = problemOf(
      modelOf({ ...base, code: 'bch:k=64,t=2', part: { upsetRate: '1e-6 /bit/h' } }),
      {},
    )
    const { best, proved } = missionSearch(problem)(new Random(1), 0)
    expect(proved).toBe('optimal')
    expect(missionCode(problem, wordStrikes(problem), best.matrix).spec).toContain(',correct=flips2,')
  })

  it('cannot exist with too few check bits', async () => {
    expect(await design(base, { checkBits: 4 })).toMatchObject({ outcome: 'impossible', rounds: 0 })
  })

  it.each([
    [{ part: { stuckRate: '1e-9 /bit/h' } }, {}, /has none/],
    [{ code: 'lpc', memory: { ...base.memory, placement: 'tile' } }, {}, /tiles/],
    [{ code: 'tmr:k=16' }, {}, /has 32\. Give a number/],
    [{ code: 'bch:k=1024,t=1' }, {}, /up to 512/],
    [{}, { checkBits: 6.5 }, /whole number/],
    [{}, { minimize: 'due' }, /failure or sdc/],
  ])('is refused for %j with %j', async (more, goal, message) => {
    await expect(design({ ...base, ...more }, goal)).rejects.toThrow(message)
  })

  it('is refused for DRAM', async () => {
    const scenario = listExamples().find(({ id }) => id === 'dram-chipkill').scenario
    await expect(design({}, { scenario })).rejects.toThrow(/DRAM module/)
  })

  it('leaves out a rival, and refuses a size, that lacks a bit which the scenario names', async () => {
    const intermittent = { bits: '24', rate: '1e-12 /bit/h', duration: '1 s' }
    const scenario = { ...base, code: 'bch:k=16,t=2', part: { ...base.part, intermittent } }
    const { rivals, misfits } = rivalsIn(sourceOf(scenario), scenario.code)
    expect(rivals.map(({ name }) => name)).toEqual([scenario.code])
    expect(misfits).toHaveLength(2)
    await expect(design(scenario, { checkBits: 6 })).rejects.toThrow(/24/)
  })

  it('names what its score ignores', () => {
    const part = { ...base.part, stuckRate: '1e-12 /bit/h', upsetDirection: '1to0' }
    expect(blindSpots(modelOf({ ...base, part }), { leftOut: 0 })[0]).toMatch(/stuck cell.*direction/)
    expect(blindSpots(modelOf(base), { leftOut: 0 })).toEqual([])
  })
})

describe('the verdict', () => {
  const near = (value) => ({ value, low: 0.95 * value, high: 1.05 * value })
  const trial = (name, failure, sdc) => ({ name, run: { code: { n: 39, k: 32 }, failure, sdc } })
  const unseen = { value: 0, low: 0, high: 1e-6, bound: 'upper' }

  it.each([
    [near(0.092), near(0.03), 'failure shows no difference within the intervals, and SDC is 3 times higher'],
    [near(0.08), unseen, 'failure is 20 % lower, and SDC is lower'],
    [
      near(0.15),
      { ...unseen, high: 0.02 },
      'failure is 50 % higher, and SDC shows no difference within the intervals',
    ],
  ])('claims only what the intervals show', (failure, sdc, text) => {
    const trials = [trial('ours', failure, sdc), trial('X', near(0.1), near(0.01))]
    expect(verdictOf(trials, 'failure')).toBe(`Against X: ${text}.`)
  })
})
