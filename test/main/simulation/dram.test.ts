import { expect, it } from 'vitest'
import { proportion } from '@shared/base/math/intervals'
import { playMissions } from '@main/simulation/direct/batches'
import { NAMED_MODULES } from '@shared/memory/modules'
import { CHIPKILL, SEC_DED } from '../../support/dram'
import { playPlainly } from '../../support/plain-dram'
import { expectAgreement, expected, modelOf, reference, simulate } from '../../support/simulate'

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
      faultRates: Object.fromEntries(
        Object.entries(rates).map(([mode, { transient = 0, permanent = 0, ...extent }]) => [
          mode,
          { ...perHour({ transient, permanent }), ...extent },
        ]),
      ),
      interrupts: interrupts && { rate: `${interrupts.rate} /h`, recovery: `${interrupts.recovery} h` },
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

/** `SCRUBJAY_PLAIN_DEPTH=20` plays twenty times as many missions. */
const DEPTH = Number(process.env.SCRUBJAY_PLAIN_DEPTH ?? 1)

/** From each mode's mean number of faults in a mission of 100 hours, of which a third last, and its other keys. */
const spread = (devices, modes) =>
  Object.fromEntries(
    Object.entries(modes).map(([mode, [mean, extent]]) => [
      mode,
      { transient: mean / devices / 150, permanent: mean / devices / 300, ...extent },
    ]),
  )

/** A named module with a few blocks of `together` words, each `beats` long. */
function small(name, together, beats, modes, changes = {}) {
  const { memory, code } = NAMED_MODULES.find((module) => module.name === name)
  const size = { banks: 2, rows: 2, columns: 2 * beats }
  return { code, together, memory: { ...memory, ...size, ...changes }, rates: spread(memory.devices, modes) }
}

/** The rare engine costs more, so it takes the others only in depth. */
const ALWAYS_RARE = /some banks|x32|wide die/

const FEW_PINS = { pins: [6, 2, 0.5], allPins: 0.5 }
const ONE_PIN = { pins: [1] }
const layouts = {
  'faults on some pins, under SEC-DED read in lines': small(
    'ddr4-x8',
    1,
    2,
    { word: [0.4, FEW_PINS], column: [0.4, FEW_PINS], row: [0.5, FEW_PINS], bank: [0.5, ONE_PIN] },
    { wordsPerRead: 2 },
  ),
  'faults over some banks and over all ranks': {
    code: 'rs:n=6,k=4,m=4',
    memory: { devices: 6, deviceWidth: 4, ranks: 2, banks: 6, rows: 1, columns: 1 },
    rates: spread(12, { bank: [0.5], multiBank: [2, { banks: 2 }], multiRank: [0.5] }),
  },
  'a quadruple-pin code with symbols along the pins': {
    code: 'rs:n=40,k=32,m=8',
    memory: { devices: 10, deviceWidth: 4, banks: 1, rows: 2, columns: 8, symbolPins: 1 },
    rates: spread(10, { column: [1, FEW_PINS], row: [1, FEW_PINS], device: [1, { pins: [1, 1, 1, 1] }] }),
  },
  'symbols on two pins, under a workload': {
    code: 'rs:n=12,k=8,m=4',
    memory: { devices: 6, deviceWidth: 4, banks: 1, rows: 2, columns: 4, symbolPins: 2, wordsPerRead: 2 },
    rates: spread(6, { word: [1, FEW_PINS], bank: [2, FEW_PINS] }),
    reads: 0.1,
    writes: 0.1,
  },
  'bounded faults in a 9 x 4 module': small(
    'ddr5-9x4',
    4,
    32,
    { bit: [1], row: [2, { pins: [2, 1] }] },
    { banks: 1, columns: 32 },
  ),
  'the same under a die that miscorrects onto other pins': small(
    'ddr5-9x4',
    4,
    32,
    { bit: [1], row: [1, { pins: [2, 1] }] },
    { banks: 1, columns: 32, onDieEcc: true },
  ),
  'in-line ECC over on-die ECC': small(
    'lpddr5',
    16,
    72,
    { bit: [3], word: [0.5, FEW_PINS], column: [1, FEW_PINS], row: [0.1, ONE_PIN] },
    { banks: 1, columns: 80 },
  ),
  'in-line ECC in a x32 device': small(
    'lpddr5',
    4,
    9,
    { bit: [2], column: [0.7, FEW_PINS], row: [0.1, ONE_PIN] },
    { deviceWidth: 32, onDieEcc: false, wordsPerRead: 4, banks: 1, columns: 20 },
  ),
  'a symbol code on a wide die, under a CRC': small(
    'hbm3',
    1,
    8,
    { bit: [0.7], word: [0.2, FEW_PINS], column: [0.3, FEW_PINS], bank: [0.6, FEW_PINS] },
    { banks: 1 },
  ),
  'three on-die words in each word': {
    code: 'crc:k=280,r=8',
    memory: { devices: 1, deviceWidth: 48, banks: 1, rows: 2, columns: 6, onDieEcc: 'hsiao:k=96' },
    rates: spread(1, { bit: [3], column: [0.6, FEW_PINS] }),
  },
}

it.each(Object.keys(layouts))('agrees with it for %s', { timeout: 600_000 }, async (name) => {
  const setup = { hours: 100, period: 50, pass: 0, ...layouts[name] }
  const missions = 400 * DEPTH
  const { due, sdc } = playPlainly(setup, missions)
  expect((due + sdc) / missions).toSatisfy((share) => share > 0.1 && share < 0.6)
  const results = [play(scenarioOf(setup), missions)]
  if (DEPTH > 1 || ALWAYS_RARE.test(name)) {
    const options = { engine: 'rare', precision: 0.2 / Math.sqrt(DEPTH), skip: ['mttf'] }
    results.push(await simulate(scenarioOf(setup), options))
    expect(results[1].engine).toBe('rare')
  }
  for (const result of results) {
    expectAgreement(result.failure, proportion(due + sdc, missions))
    expectAgreement(result.sdc, proportion(sdc, missions))
  }
})

it('gives the known answer for faults on one pin', async () => {
  const { failure } = await simulate(reference('figures/pins'), { skip: ['mttf', 'split'] })
  // No fault on all pins, and the others all on one of the 72: e^(−m) · (1 + 72 · (e^(0.9 m / 72) − 1)), m = 0.2209.
  expectAgreement(failure, 0.03858)
})

it('resolves the MTTF of a module that lives for thousands of missions', async () => {
  const { mttfHours } = await simulate({
    mission: { duration: '1 year' },
    memory: { technology: 'dram', devices: 9, deviceWidth: 8, banks: 2, rows: 64, columns: 64 },
    code: 'hsiao:k=64',
    scrub: { period: '24 h' },
    part: { faultRates: { device: { permanent: '4 FIT' } } },
  })
  // The first dead device ends it.
  expectAgreement(mttfHours, 1e9 / (9 * 4))
  expect(mttfHours.high - mttfHours.low).toBeLessThan(0.11 * mttfHours.value)
})
