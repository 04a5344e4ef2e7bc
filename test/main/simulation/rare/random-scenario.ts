import { Random } from '@shared/base/math/random'

const ARRAY_CODES = [
  'parity:k=8',
  'hamming:k=16',
  'hsiao:k=32',
  'bch:k=16,t=2',
  'daec:k=16',
  'erasure:k=16',
  'erasure:k=16,decoder=select',
  'rs:n=6,k=4,m=4',
  'integer-burst',
  'integer-asymmetric',
  'nonlinear:k=32,t=1',
  'lpc',
  'opcosa',
  'clc',
  'rectangular',
  'tmr:k=8',
]
const GRID_CODES = ['lpc', 'opcosa', 'clc', 'rectangular']
const MODULES = [
  { code: 'rs:n=10,k=8,m=8', devices: 10, deviceWidth: 4 },
  { code: 'rs:n=10,k=6,m=4', devices: 10, deviceWidth: 4 },
  { code: 'hsiao:k=64', devices: 18, deviceWidth: 4 },
  { code: 'bch:k=32,t=2', devices: 11, deviceWidth: 4 },
]
const SHAPES = [['XX'], ['X', 'X'], ['XX', 'XX'], ['X.', '.X'], ['X', 'X', 'X'], ['XXX']]

/** A mission of 100 hours that mixes mechanisms at random. `heat` multiplies all their rates. */
export function randomScenario(seed: number, heat: number) {
  const random = new Random(seed, 7)
  const pick = (choices) => choices[random.below(choices.length)]
  const maybe = (chance, keys) => (random.uniform() < chance ? keys : {})
  const amount = (usual) => usual * heat * 4 ** (random.uniform() - 0.5)
  const perBit = (usual) => `${amount(usual)} /bit/h`

  const isModule = random.below(4) === 0
  const { code, ...devices } = isModule ? pick(MODULES) : { code: pick(ARRAY_CODES) }
  const interleave = pick([1, 2, 4])
  const memory = isModule
    ? { technology: 'dram', ...devices, banks: 4, rows: 64, columns: 32, ranks: pick([1, 2]) }
    : {
        words: 4096,
        interleave,
        wordsPerRow: 8,
        ...maybe(GRID_CODES.includes(code) ? 0.6 : 0, { placement: 'tile' }),
      }
  const environment = pick([
    undefined,
    { events: [{ name: 'storm', start: '40 h', duration: '3 h', factor: 12 }] },
    {
      cycle: [
        { name: 'calm', duration: '6 h', factor: 0.2 },
        { name: 'storm', duration: '1 h', factor: 5 },
      ],
    },
  ])
  const faster = maybe(environment ? 0.4 : 0, { during: [{ phase: 'storm', period: '1 h' }] })
  const scrub = pick([
    'none',
    { period: '30 h', ...faster },
    { period: '4 h', ...faster },
    { period: '7 h', pass: '0 s' },
    { period: '5 h', order: 'random', ...faster },
  ])
  const workload = pick([
    undefined,
    undefined,
    { reads: '800 /h', writeBack: true },
    { reads: '400 /h', writes: '400 /h' },
  ])

  const clusters = [
    { shape: ['X'], weight: 20 },
    { shape: pick(SHAPES), weight: pick([0.01, 0.3, 10]) },
  ]
  const cells = {
    upsetRate: perBit(1e-6),
    ...maybe(0.5, { clusters }),
    ...maybe(0.2, { upsetDirection: '1to0' }),
    ...maybe(0.3, { stuckRate: perBit(2e-7) }),
    ...maybe(0.2, {
      intermittent: {
        bits: '0..5',
        rate: perBit(3e-6),
        duration: pick(['2 h', '40 h']),
        burst: pick([1, 2]),
      },
    }),
    ...maybe(0.2, { breakdown: { life: `${100 / amount(3e-5) ** 0.5} h`, shape: 2 } }),
    ...maybe(0.2, { writeErrorRate: Math.min(0.1, amount(3e-6)) }),
    ...maybe(workload ? 0.3 : 0, { readDisturb: Math.min(0.1, amount(3e-6)) }),
    ...maybe(code.startsWith('erasure') || code.startsWith('rs') ? 0.7 : 0, {
      sensing: { pErr: 0.8, pCorr: 0.002 },
    }),
  }
  const mode = (usual) => ({ [pick(['transient', 'permanent'])]: `${amount(usual) * 1e9} FIT` })
  const modes = {
    faultRates: {
      bit: mode(1e-3),
      [pick(['word', 'row', 'column'])]: mode(2e-4),
      [pick(['bank', 'device'])]: mode(1e-5),
    },
  }
  const interrupts = maybe(0.3, { interrupts: { rate: `${amount(3e-5)} /h`, recovery: '2 h' } })
  const part = isModule ? { ...maybe(environment ? 1 : 0.5, cells), ...modes, ...interrupts } : cells
  const checkPart = maybe(isModule || 'intermittent' in cells ? 0 : 0.2, {
    checkPart: { upsetRate: perBit(3e-6) },
  })
  return { mission: { duration: '100 h' }, memory, code, scrub, workload, environment, part, ...checkPart }
}
