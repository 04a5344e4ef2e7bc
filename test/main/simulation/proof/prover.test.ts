import { expect, it } from 'vitest'
import { Random } from '@shared/base/math/random'
import { Risk } from '@main/simulation/proof/exhaustive'
import { CHIPKILL, dram, faultRates, SEC_DED } from '../../../support/dram'
import { modelOf } from '../../../support/simulate'

const rate = '1e-6 /bit/h'
const clusters = [['X'], ['XX'], ['XX', 'XX'], ['XXX']].map((shape) => ({ shape, weight: 1 }))
const cells = {
  upsetRate: rate,
  clusters,
  stuckRate: rate,
  intermittent: { rate, duration: '1 h', burst: 2 },
}
const array = (code, part = {}, memory = {}) => ({
  code,
  mission: { duration: '1 h' },
  memory: { words: 64, ...memory },
  scrub: 'none',
  part: { ...cells, ...part },
})
const modes = { bit: 1, word: 1, column: 1, device: 1 }
const devices = { upsetRate: rate, clusters, faultRates: faultRates('permanent', modes) }
const oneWay = { upsetDirection: '1to0' }

const scenarios = {
  hsiao: array('hsiao'),
  daec: array('daec'),
  bch: array('bch:k=16,t=3,extended=true'),
  tmr: array('tmr:k=8'),
  fuec: array('fuec'),
  lpc: array('lpc', {}, { placement: 'tile' }),
  rs: array('rs:n=10,k=8,m=4'),
  'integer-burst': array('integer-burst'),
  'integer-spotty': array('integer-spotty', oneWay),
  'integer-asymmetric': array('integer-asymmetric', oneWay),
  'flagged erasure': array('erasure', { sensing: { pErr: 0.7, pCorr: 0.05 } }, { technology: 'mram' }),
  chipkill: dram(devices),
  s4ed: dram(devices, { code: 's4ed:k=64' }),
  'on-die under chipkill': dram(devices, { code: CHIPKILL, memory: { onDieEcc: true } }),
  'on-die under SEC-DED': dram(devices, { code: SEC_DED, memory: { onDieEcc: true } }),
}
const RISK_OF = { fine: Risk.None, due: Risk.Due, sdc: Risk.Any }

function drawFault({ sources, regionSources, space }, word, random) {
  const index = random.below(sources.length + regionSources.length)
  if (index >= sources.length)
    return regionSources[index - sources.length].create(space.whole, 0, random).faultIn(word)
  const faults = []
  while (!faults.some((fault) => fault.word === word)) sources[index].drawIn(word, 0, 1, random, faults)
  return faults.find((fault) => fault.word === word)
}

it.each(Object.keys(scenarios))('rules out nothing that happens to %s', { timeout: 60_000 }, (name) => {
  const model = modelOf(scenarios[name])
  const { prover, reader } = model
  const random = new Random(3)
  let ruledOut = 0
  for (let trial = 0; trial < 2000; trial++) {
    const word = random.below(64)
    const faults = Array.from({ length: 1 + (trial % 3) }, () => drawFault(model, word, random))
    const risk = prover.correctsWithin(faults) ? Risk.None : prover.riskOf(faults.map(({ kind }) => kind))
    if (risk === Risk.Any) continue
    ruledOut++
    const account = faults.map(({ kind, bits }) => `${kind.name} ${bits}`).join('; ')
    expect(RISK_OF[reader.read(word, faults, trial)], account).toBeLessThanOrEqual(risk)
  }
  expect(ruledOut).toBeGreaterThan(50)
})
