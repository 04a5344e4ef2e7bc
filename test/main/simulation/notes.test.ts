import { describe, expect, it } from 'vitest'
import { runScenario } from '@main/simulation/run'
import { CHIPKILL, dram, faultRates, SEC_DED } from '../../support/dram'
import { inlineJob, reference, simulate } from '../../support/simulate'
import { N, perHour, tenHours, WORDS } from './formulas'

const QUICK = { precision: 0.2, skip: ['mttf'] }
const notesOf = async (scenario) => (await simulate(scenario, QUICK)).notes
const about = (notes, subject) => notes.filter((note) => subject.test(note))

/** The numbers after "about" in a note. */
const figuresIn = (note) =>
  [...note.matchAll(/about (\d+(?:\.\d+)?)(?: × 10⁻(.))?/g)].map(
    ([, digits, power = '⁰']) => digits / 10 ** '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(power),
  )
const expectNear = (value, known) => expect(Math.abs(Math.log(value / known))).toBeLessThan(0.25)

describe('clusters', () => {
  const upsetRate = perHour(1e-7)
  const strikes = 10 * WORDS * N * 1e-7

  it('tells what one pair in a thousand strikes would do', async () => {
    const [note] = await notesOf(tenHours({ part: { upsetRate } }))
    expect(note).toMatch(/states no clusters.*one strike in 1,000 flipped 2 adjacent/)
    // Of the 40 places of a pair along a row of 39 cells, 38 put both flips in the word.
    expectNear(figuresIn(note)[0], (strikes / 1000) * (38 / 39))
  })

  it('says that failure would be certain for a mission in low orbit', async () => {
    expect((await notesOf(reference('leo-secded')))[0]).toMatch(/no clusters.*nearly 1/)
  })

  it('takes a longer run where interleaving parts a pair', async () => {
    const memory = { words: WORDS, interleave: 2 }
    expect((await notesOf(tenHours({ memory, part: { upsetRate } })))[0]).toMatch(/10,000 flipped 3 adjacent/)
  })

  it.each([
    ['are stated', { part: { upsetRate, clusters: [{ shape: ['X'], weight: 1 }] } }],
    ['are parted by a wide interleave', { memory: { words: 1024, interleave: 16 }, part: { upsetRate } }],
    ['could add nothing, as one flip fails', { code: 'parity:k=32', part: { upsetRate } }],
    ['have a tallness', { part: { upsetRate, clusters: { sizes: [9, 1], tall: 0.5 } } }],
    [
      'have sizes that no layout can make fatal',
      { memory: { words: WORDS, interleave: 2 }, part: { upsetRate, clusters: { sizes: [9, 1] } } },
    ],
  ])('says nothing where they %s', async (_, changes) => {
    expect(about(await notesOf(tenHours(changes)), /clusters/)).toEqual([])
  })

  it('gives both extremes of a histogram without a tallness', async () => {
    const [note] = await notesOf(tenHours({ part: { upsetRate, clusters: { sizes: [9, 1] } } }))
    expect(note).toMatch(/no "tall"/)
    const [wide, tall] = figuresIn(note)
    expectNear(wide, (strikes / 1.1) * 0.1 * (38 / 39))
    expect(tall ?? 0).toBeLessThan(wide / 100)
  })
})

describe('functional interrupts', () => {
  const part = { interrupts: { rate: '1e-6 /h', recovery: '1 h' } }

  it('tells what a workload would find', async () => {
    const [note] = await notesOf(dram(part, { code: SEC_DED, memory: { columns: 32 } }))
    expect(note).toMatch(/functional interrupt.*1000 reads a second/)
    expectNear(figuresIn(note)[0], 1 - Math.exp(-18 * 1e-6 * 1000))
  })

  it.each([
    ['the workload reads', { workload: { reads: '1 /h' } }],
    ['the scrubber never stops', { scrub: { period: '1 h' } }],
  ])('says nothing where %s', async (_, changes) => {
    expect(about(await notesOf(dram(part, { code: SEC_DED, ...changes })), /interrupt/)).toEqual([])
  })
})

describe('scrubs that write', () => {
  const part = { writeErrorRate: 1e-5 }
  const scrub = { period: '1 h', pass: '0 s' }

  it('tells what sparing clean words would gain', async () => {
    const [note] = await notesOf(tenHours({ part }))
    expect(note).toMatch(/rewrite clean words/)
    expectNear(figuresIn(note)[0], WORDS * 741 * 1e-10)
  })

  it.each([
    ['that is stated', { part, scrub: { ...scrub, writeBack: 'always' } }],
    ['upsets outweigh them', { part: { writeErrorRate: 1e-9, upsetRate: perHour(1e-5) } }],
  ])('says nothing where %s', async (_, changes) => {
    expect(about(await notesOf(tenHours(changes)), /clean words/)).toEqual([])
  })
})

describe('NAND pages', () => {
  const nand = (code) => tenHours({ code, part: { retentionRate: perHour(1e-5) } }, 'nand')

  it('tells what a few weak pages would do under a strong code', async () => {
    const { notes, failure } = await simulate(nand('bch:k=128,t=6'), { skip: ['mttf', 'split'] })
    expect(notes[0]).toMatch(/All pages/)
    expect(notes[0]).toMatch(/about \d/)
    const [, digits] = /about ([\d.]+)/.exec(notes[0])
    const expected = failure.value * (0.99 + 0.01 * 2 ** 7)
    expectNear(digits, expected / 10 ** Math.floor(Math.log10(expected)))
  })

  it('says nothing where they would add a few per cent', async () => {
    expect(about(await notesOf(nand('hsiao:k=32')), /pages/)).toEqual([])
  })
})

describe('rates from test data', () => {
  const protons = { onset: '1 MeV', width: '1 MeV', power: 2, plateau: '1e-14 cm2/bit' }
  const environment = {
    protons: {
      points: [
        [0.5, 100],
        [100, 100],
        [101, 0],
      ],
    },
  }

  it('tells of a stated rate that is added', async () => {
    // 100 /cm²/s on 1e-14 cm² is 8.64e-8 a day.
    const notes = await notesOf(tenHours({ environment, part: { protons, upsetRate: '8.64e-8 /bit/day' } }))
    expect(about(notes, /is added/)).toEqual([expect.stringContaining('50 % of the sum')])
    expect(about(await notesOf(tenHours({ environment, part: { protons } })), /is added/)).toEqual([])
  })

  /** In CREME96's layout: a flux that falls as 1 / LET², from the element with this atomic number up. */
  const letFile = (lightest) =>
    [
      ' 1 made-up.let    200 5',
      ' %Made up for a test',
      ` 1.0000E+01  1.0000E+05   5   ${lightest}   92  SILICON  200 5`,
      ' 1.0000E+04 1.0000E+02 1.0000E+00 1.0000E-02 1.0000E-04',
    ].join('\n')

  it.each([
    [1, 0.1, 1],
    [2, 0.1, 0],
    [1, 20, 0],
  ])('with ions from Z = %d and an onset of %d, has %d notes on protons', async (lightest, onset, count) => {
    const ions = { onset: `${onset} MeV cm2/mg`, width: '0.1 MeV cm2/mg', power: 2, plateau: '1e-8 cm2/bit' }
    const scenario = tenHours({ version: 1, environment: { ions: { file: 'orbit.let' } }, part: { ions } })
    const source = { text: JSON.stringify(scenario), attachments: { 'orbit.let': letFile(lightest) } }
    const { notes } = await runScenario(source, { ...QUICK, threads: 1 }, inlineJob())
    expect(about(notes, /includes protons/)).toHaveLength(count)
  })
})

it('tells of reads of one word where large faults go unflagged, unless their size is stated', async () => {
  const part = { faultRates: faultRates('permanent', { device: 1e-3 }) }
  expect(about(await notesOf(dram(part)), /wordsPerRead/)).toHaveLength(1)
  expect(about(await notesOf(dram(part, { memory: { wordsPerRead: 1 } })), /wordsPerRead/)).toEqual([])
})

it('cautions against false erasure flags only where there are flags', async () => {
  const mission = (part) => tenHours({ code: CHIPKILL, part: { retentionRate: perHour(1e-6), ...part } })
  expect(about(await notesOf(mission({})), /erasure flags/)).toEqual([])
  const flagged = mission({ sensing: { pErr: 0.9, pCorr: 0.01 } })
  expect(about(await notesOf(flagged), /False erasure flags/)).toHaveLength(1)
})

it('puts first what can change most, and the cautions of the code last', async () => {
  const part = { upsetRate: perHour(1e-9), writeErrorRate: 1e-9, readDisturb: 1e-9 }
  expect(await notesOf(tenHours({ part }))).toEqual(
    ['no clusters', 'clean words', 'read disturb', 'Three flipped bits'].map((words) =>
      expect.stringContaining(words),
    ),
  )
})

describe('an MTTF far below 10⁹ h / FIT', () => {
  const noteOf = async (scenario) =>
    about((await simulate(scenario, { precision: 0.2 })).notes, /FIT suggests/)
  const upsets = tenHours({ part: { upsetRate: perHour(1e-5) } })

  it('is explained where stuck cells pile up, and where spare copies run out', async () => {
    expect(await noteOf(tenHours({ part: { stuckRate: perHour(1e-6) } }))).toHaveLength(1)
    const { mission, ...memory } = upsets
    const pair = { name: 'Pair', count: 2, needed: 1, ...memory }
    expect(await noteOf({ mission, memories: [pair] })).toHaveLength(1)
  })

  it('does not come of scrubbed upsets', async () => expect(await noteOf(upsets)).toEqual([]))
})
