import { describe, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { Category } from '@main/simulation/rare/tally'
import { streamOf } from '@main/simulation/tables/stream'
import { expectAgreement, modelOf } from '../../../support/simulate'
import { surveyOf } from '../rare/support'
import { tabulate } from './support'

const CODES = [
  'hsiao:k=32',
  'hamming:k=16',
  'bch:k=16,t=2',
  'daec:k=16',
  'rs:n=6,k=4,m=4',
  'erasure:k=16',
  'lpc',
  'parity:k=16',
  'integer-burst',
]
const SHAPES = [['XX'], ['X', 'X'], ['XX', 'XX'], ['X.', '.X'], ['XXX']]

/** A mission of 100 hours with transient faults alone, and every kind of timing. */
function randomMission(seed) {
  const random = new Random(seed, 11)
  const pick = (choices) => choices[random.below(choices.length)]
  const code = pick(CODES)
  const storm = {
    name: 'storm',
    start: pick(['0 h', '40 h', '99 h']),
    duration: pick(['3 h', '5 min']),
    factor: 40,
  }
  const unit = pick([1, 0.13, 0.002])
  const cycle = [
    { name: 'calm', duration: `${6 * unit} h`, factor: 0.2 },
    { name: 'storm', duration: `${unit} h`, factor: 5 },
  ]
  const environment = pick([
    undefined,
    { events: [storm] },
    { cycle },
    { cycle, events: [{ ...storm, name: 'flare' }] },
  ])
  const period = pick(['0.01 h', '0.7 h', '7 h', '30 h', '250 h'])
  const scrub = pick([
    'none',
    { period },
    { period },
    { period, pass: '0 s' },
    { period: '9 h', pass: '2 h' },
    { period, order: 'random' },
    environment ? { period, during: [{ phase: 'storm', period: '0.3 h' }] } : { period },
  ])
  const workload = pick([
    undefined,
    undefined,
    undefined,
    { reads: '4000 /h', writeBack: true },
    { reads: '9000 /h', writes: '2000 /h' },
    { reads: '1e6 /h' },
  ])
  const rate = code.startsWith('parity') ? 1e-9 : code.startsWith('bch') || code === 'lpc' ? 1e-5 : 1e-6
  const part = {
    upsetRate: `${rate * pick([0.01, 1, 3])} /bit/h`,
    ...pick([
      {},
      {
        clusters: [
          { shape: ['X'], weight: 20 },
          { shape: pick(SHAPES), weight: pick([0.001, 0.3]) },
        ],
      },
      { upsetDirection: '1to0' },
      {
        retentionRate: `${rate} /bit/h`,
        writeErrorRate: 3 * rate,
        ...pick([{}, { wear: { scale: 20, exponent: 1.5 } }]),
      },
      { sensing: { pErr: 0.8, pCorr: 0.002 } },
    ]),
  }
  const memory = { words: 16384, interleave: pick([1, 2]), wordsPerRow: 8, wordsPerRead: pick([1, 1, 2]) }
  return { mission: { duration: '100 h' }, memory, code, scrub, workload, environment, part }
}

// Seeds 8 and 27 have integrals so long that the tables decline. In 24 and 28 a failure needs false erasure flags,
// and takes seconds to sample.
const SEEDS = range(45, 1).filter(
  (seed) => streamOf(modelOf(randomMission(seed))) && ![8, 24, 27, 28].includes(seed),
)

it.each(SEEDS)('agrees with sampled windows on random mission %i', async (seed) => {
  const model = modelOf(randomMission(seed))
  const result = await tabulate(model, { precision: 0.04, skip: ['mttf'] })
  const { estimates, plan } = await surveyOf(model, 0.03, seed, 20_000)
  const why = JSON.stringify(randomMission(seed))
  const pairs = [
    [result.failure, estimates.under(Category.All)],
    [result.sdc, estimates.under(Category.Sdc)],
    [result.curve[45].failure, estimates.failureBy(44)],
    ...result.phases.map(({ name, share }) => [
      share,
      estimates.shareUnder(Category.FirstPhase + plan.model.phases.labels.indexOf(name)),
    ]),
    ...result.causes.map(({ cause, share }) => [
      share,
      estimates.shareUnder(Category.FirstCause + Number(cause !== 'strike')),
    ]),
  ]
  pairs.forEach((pair, index) => expectAgreement(...pair, `${index} ${why}`))
})

const subjects = import.meta.glob('../cases/*.ts', { eager: true, import: 'cases' })
const cases = Object.values(subjects)
  .flat()
  .filter(({ scenario }) => streamOf(modelOf(scenario)))
  // Under such wide strikes in so small an array, the error of the method is too large, and the tables decline.
  .filter(({ name }) => !name.startsWith('squares of nine'))

describe('against formulas', () => {
  it.each(cases)('$name', async ({ scenario, failure, sdc, mttfHours }) => {
    const result = await tabulate(modelOf(scenario), { precision: 0.04 })
    expectAgreement(result.failure, failure)
    if (sdc !== undefined) expectAgreement(result.sdc, sdc)
    if (mttfHours !== undefined) expectAgreement(result.mttfHours, mttfHours)
  })
})
