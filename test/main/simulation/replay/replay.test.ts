import { describe, expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { CELL_STATES, MOST_CELLS } from '@shared/results/frame'
import { playMissions } from '@main/simulation/direct/batches'
import { dram, faultRates } from '../../../support/dram'
import { modelOf, reference } from '../../../support/simulate'
import { count, replayOf, statesOf } from './support'

const hot = { ...reference('at-once'), scrub: { period: '10 h' } }
const missions = range(40)

it('fails the missions that the run does, and shows the cells that did it', () => {
  const frames = missions.map((mission) => replayOf(hot, { mission })(99, 100))
  const tallies = missions.map((first) => playMissions(modelOf(hot), { seed: 1, first, count: 1 }))
  expect(frames.map(({ failure }) => !!failure)).toEqual(tallies.map(({ due, sdc }) => due + sdc > 0))
  const failed = frames.filter(({ failure }) => failure)
  expect(failed.length).toBeGreaterThan(0)
  for (const frame of failed) {
    expect(frame.hours).toBe(frame.failure.readHours)
    expect(statesOf(frame).slice(0, 2)).toEqual([frame.failure.kind, frame.failure.kind])
    expect(frame.cells.row[0]).toBe(frame.failure.row)
  }
})

it('shows every upset corrected once or still waiting, whatever the order of the steps', () => {
  const mission = missions.find((mission) => !replayOf(hot, { mission })(0, 100).failure)
  const played = replayOf(hot, { mission })
  const frames = missions.map((step) => played(2.5 * step, 2.5 * (step + 1)))
  const corrected = frames.reduce((sum, frame) => sum + count(frame, 'corrected'), 0)
  expect(corrected + count(frames[39], 'upset')).toBe(frames[39].upsets)
  expect(frames[39].upsets).toBeGreaterThan(30)
  expect(played(10, 12.5)).toEqual(frames[4])
  expect(frames[4].scrubRow).toBe(256)
})

describe('injections', () => {
  // Word 512 is scrubbed at 5 h, 15 h and so on.
  const calm = { ...hot, part: { upsetRate: '1e-20 /bit/day' } }
  const hit = (bit, hours, kind = 'upset', word = 512) => ({ word, bit, hours, kind })
  const after = (injections, more = {}) => replayOf({ ...calm, ...more }, { injections })

  it('shows one upset at once, and corrected by the next scrub', () => {
    const played = after([hit(3, 0)])
    const { word, cells } = played(0, 0, 512)
    expect(cells).toEqual({ row: [512], column: [3], state: [CELL_STATES.indexOf('upset')] })
    expect(word).toMatchObject({ said: 'corrected', outcome: 'fine', decoded: word.data, nextReadHours: 5 })
    expect(range(72).filter((bit) => word.read[bit] !== word.written[bit])).toEqual([3])
    expect(statesOf(played(4, 6))).toEqual(['corrected'])
    expect(played(99, 100).failure).toBeUndefined()
  })

  it('fails by two upsets between scrubs, or by a stuck cell and a later upset', () => {
    expect(after([hit(3, 1), hit(9, 6)])(0, 100).failure).toBeUndefined()
    expect(after([hit(3, 1), hit(9, 2)])(0, 100).failure).toMatchObject({ hours: 2, readHours: 5 })
    const { failure, word } = after([hit(3, 1, 'stuck'), hit(9, 6)])(0, 100, 512)
    expect(failure).toMatchObject({ kind: 'due', word: 512, hours: 6, readHours: 15 })
    expect(word).toMatchObject({ said: 'detected', outcome: 'due' })
  })

  it('stops at the first failing read, though another word was lost sooner', () => {
    const lostSooner = [hit(0, 1, 'upset', 1000), hit(1, 1, 'upset', 1000)]
    expect(after([...lostSooner, hit(3, 2), hit(9, 2)])(0, 100).failure).toMatchObject({ word: 512 })
  })

  it('lets a spare take the place of a stuck word', () => {
    const played = after([hit(3, 1, 'stuck'), hit(9, 6)], { memory: { ...calm.memory, spares: 1 } })
    expect([played(1, 2), played(4, 5.5), played(7, 8)].map(statesOf)).toEqual([
      ['stuck'],
      ['corrected'],
      ['upset'],
    ])
    expect(played(99, 100, 512)).toMatchObject({ failure: undefined, word: { replacedHours: 5, faults: [] } })
  })

  it('keeps a stuck cell at its value under new data', () => {
    const played = after([hit(3, 0, 'stuck')], { workload: { writes: '10000 /h' } })
    const words = range(30).map((hours) => played(hours, hours, 512).word)
    expect(words[0].read[3]).not.toBe(words[0].written[3])
    expect(new Set(words.map(({ read }) => read[3])).size).toBe(1)
    expect(new Set(words.map(({ written }) => written[3])).size).toBe(2)
  })

  it('shows the flags that reach the decoder', () => {
    const played = after([hit(3, 1), hit(9, 1)], {
      memory: { technology: 'mram', words: 1024 },
      code: 'erasure:k=32',
      part: { retentionRate: '1e-20 /bit/day', sensing: { pErr: 1, pCorr: 0 } },
    })
    const frame = played(1, 2, 512)
    expect(statesOf(frame)).toEqual(['erasure', 'erasure'])
    expect(frame.word).toMatchObject({ flags: [3, 9], outcome: 'fine' })
  })

  it('leaves the random faults as they were', () => {
    const plain = replayOf(hot)(4, 5)
    expect(replayOf(hot, { injections: [hit(3, 6)] })(4, 5)).toEqual(plain)
  })

  it('refuses a cell that the memory lacks', () => {
    expect(() => after([hit(72, 1)])(0, 1)).toThrow(/bit must be a whole number, from 0 to 71/)
  })
})

it.each([
  ['row', 1, 256],
  ['bank', 64, 256],
  ['device', 256, 256],
  ['column', 64, 4],
])('draws a %s fault as its rectangle in one device', (mode, rows, columns) => {
  const { regions, panes } = replayOf(dram({ faultRates: faultRates('permanent', { [mode]: 0.3 }) }))(0, 1000)
  expect(regions.length).toBeGreaterThan(0)
  for (const region of regions) {
    expect(region).toMatchObject({ rows, columns, label: `permanent ${mode} fault` })
    expect(panes.some(({ left }) => left <= region.left && region.left + columns <= left + 256)).toBe(true)
  }
})

it('stops short, and says so, in a mission of billions of faults', () => {
  const memory = { technology: 'sram', words: 2 ** 24 }
  const frame = replayOf({ ...hot, memory, scrub: 'none', part: { upsetRate: '1 /bit/day' } })(0, 100)
  expect(frame.hours).toBe(frame.limitHours)
  expect(frame.cells.state).toHaveLength(MOST_CELLS)
  // Two hits of one cell cancel.
  expect((MOST_CELLS + frame.omittedCells) / frame.upsets).toBeCloseTo(1, 2)
}, 30_000)
