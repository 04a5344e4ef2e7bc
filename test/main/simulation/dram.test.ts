import { expect, it } from 'vitest'
import { proportion } from '@shared/base/math/intervals'
import { playMissions } from '@main/simulation/direct/batches'
import { CHIPKILL, SEC_DED } from '../../support/dram'
import { playPlainly } from '../../support/plain-dram'
import { expectAgreement, expected, modelOf, reference } from '../../support/simulate'

/** The direct engine's missions alone: a whole run would spend most of its time on the MTTF. */
function play(scenario, count) {
  const { due, sdc } = playMissions(modelOf(scenario), { seed: 1, first: 0, count })
  return { failure: proportion(due + sdc, count), due: proportion(due, count), sdc: proportion(sdc, count) }
}

it('gives the known answer of dram-chipkill', { timeout: 120_000 }, () => {
  const { failure } = play(reference('dram-chipkill'), 13e6)
  expect(failure.high - failure.low).toBeLessThan(0.061 * failure.value)
  expectAgreement(failure, expected['dram-chipkill'].failure)
})

const memory = { devices: 18, deviceWidth: 4, banks: 2, rows: 5, columns: 8 }
const rates = (scale) =>
  Object.fromEntries(
    Object.entries({ bit: 8, word: 3, column: 2, row: 2, bank: 1, device: 0.5 }).map(([mode, weight]) => [
      mode,
      { transient: 2 * weight * scale, permanent: 0.5 * weight * scale },
    ]),
  )
const interrupts = { rate: 1e-4, recovery: 4 }
const setups = {
  'chipkill under a sweep': { code: CHIPKILL, rates: rates(4e-5), period: 25, pass: 20, interrupts },
  'chipkill under random scrubs and a workload': {
    code: CHIPKILL,
    rates: rates(5e-5),
    period: 40,
    reads: 0.5,
    writes: 1.5,
    interrupts,
  },
  'SEC-DED under scrubs at once and a workload': {
    code: SEC_DED,
    memory: { ...memory, columns: 4 },
    rates: rates(6e-6),
    period: 25,
    pass: 0,
    reads: 0.2,
    writes: 3,
    interrupts,
  },
}

function scenarioOf({ code, memory, hours, rates, period, pass, reads = 0, writes = 0, interrupts }) {
  const perHour = (values) =>
    Object.fromEntries(Object.entries(values).map(([key, rate]) => [key, `${rate} /h`]))
  return {
    code,
    mission: { duration: `${hours} h` },
    memory: { technology: 'dram', ...memory },
    scrub: { period: `${period} h`, ...(pass === undefined ? { order: 'random' } : { pass: `${pass} h` }) },
    ...(reads + writes > 0 && { workload: perHour({ reads, writes }) }),
    part: {
      faultRates: Object.fromEntries(Object.entries(rates).map(([mode, both]) => [mode, perHour(both)])),
      interrupts: { rate: `${interrupts.rate} /h`, recovery: `${interrupts.recovery} h` },
    },
  }
}

it.each(Object.keys(setups))('agrees with a word-by-word simulation of %s', { timeout: 120_000 }, (name) => {
  const setup = { memory, hours: 100, ...setups[name] }
  const missions = 8000
  const { due, sdc } = playPlainly(setup, missions)
  const result = play(scenarioOf(setup), missions)
  expect(sdc).toBeGreaterThan(50)
  expectAgreement(result.failure, proportion(due + sdc, missions))
  expectAgreement(result.due, proportion(due, missions))
  expectAgreement(result.sdc, proportion(sdc, missions))
})
