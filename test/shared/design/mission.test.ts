import { describe, expect, it } from 'vitest'
import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { LIMITS } from '@shared/base/yaml/limits'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'
import { withIdentity } from '@shared/codes/linear/parity-check'
import { SyndromeCodec } from '@shared/codes/linear/syndrome-codec'
import { FailureScore } from '@shared/design/mission/failure-score'
import { SdcScore } from '@shared/design/mission/sdc-score'
import { missionSearch } from '@shared/design/mission/search'
import { missionCode } from '@shared/design/mission/spec'
import { wordStrikes } from '@shared/design/mission/strikes'

const clustersOf = (weights) =>
  Object.entries(weights).map(([shape, weight]) => ({
    weight,
    cells: shape
      .split('/')
      .flatMap((row, r) => [...row].flatMap((mark, c) => (mark === 'X' ? [[r, c]] : []))),
  }))
const CLUSTERS = clustersOf({ X: 0.6, XX: 0.2, 'XX/XX': 0.1, 'X.X/XXX': 0.06, XXXXX: 0.04 })

const problemOf = (k, checkBits, more = {}) => ({
  k,
  checkBits,
  minimize: 'failure',
  interleave: 1,
  parts: [{ bits: range(k + checkBits), upsetRate: 1, clusters: CLUSTERS }],
  meetings: [1, 0.003, 1e-5],
  starts: [],
  ...more,
})

const dataColumns = (rows) => range(2 ** rows).filter((column) => popCount(column) > 1)

/** Every strike on one group of words, as the masks of the words that it hits, by the layout of docs/model.md. */
function listStrikes({ parts, interleave }) {
  return parts.flatMap(({ bits, upsetRate, clusters }) => {
    const meanSize = clusters.reduce((sum, { cells, weight }) => sum + weight * cells.length, 0)
    return clusters.flatMap(({ cells, weight }) =>
      range(bits.length * interleave).map((left) => {
        const masks = []
        for (const [row, offset] of cells) {
          const place = Math.floor((left + offset) / interleave)
          const word =
            100 * row + interleave * Math.floor(place / bits.length) + ((left + offset) % interleave)
          masks[word] |= 1 << bits[place % bits.length]
        }
        return { masks: masks.filter(Boolean), rate: (upsetRate * weight) / meanSize / interleave }
      }),
    )
  })
}

/** The terms of the score, by decoding every strike, every pair of them, and every three single flips. */
function enumerate(problem, codec) {
  const read = (mask) => {
    const data = new Int32Array(1)
    if (codec.decode(Int32Array.of(mask), data) === Status.Detected) return 'due'
    return data[0] === 0 ? 'fine' : 'sdc'
  }
  const [once, twice, thrice] = problem.meetings
  const rates = new Map()
  let [failure, sdc] = [0, 0]
  for (const { masks, rate } of listStrikes(problem)) {
    const first = masks.map(read).find((outcome) => outcome !== 'fine')
    if (first) failure += once * rate
    if (first === 'sdc') sdc += once * rate
    for (const mask of masks) rates.set(mask, rate + (rates.get(mask) ?? 0))
  }
  let pairs = 0
  for (const [a, rateA] of rates) {
    for (const [b, rateB] of rates) {
      // What the read returns, less what the two strikes were counted for alone.
      pairs += rateA * rateB * ((read(a ^ b) !== 'fine') - (read(a) !== 'fine') - (read(b) !== 'fine'))
      if (read(a ^ b) === 'sdc') sdc += twice * rateA * rateB
      for (const [c, rateC] of popCount(a) + popCount(b) === 2 ? rates : [])
        if (popCount(c) === 1 && read(a ^ b ^ c) === 'sdc') sdc += thrice * rateA * rateB * rateC
    }
  }
  return { failure: failure + twice * Math.max(0, pairs), sdc }
}

const codecOf = (matrix, table = []) =>
  new SyndromeCodec({
    matrix,
    correctable: [...matrix.columns.map((_, bit) => [bit]), ...table],
    guarantees: [],
  })

const mixed = [
  { bits: range(9), upsetRate: 0.2, clusters: CLUSTERS },
  { bits: range(6, 9), upsetRate: 1, clusters: clustersOf({ X: 0.9, XXX: 0.1 }) },
]

describe.each([
  ['no interleaving', {}],
  ['interleave 2', { interleave: 2 }],
  ['interleave 3', { interleave: 3 }],
  ['no two flips in a word', { interleave: 8 }],
  ['mixed parts', { parts: mixed, interleave: 2 }],
])('the scores, with %s', (_, more) => {
  const problem = problemOf(9, 6, more)
  const word = wordStrikes(problem)
  const [failures, silent] = [new FailureScore(problem, word), new SdcScore(problem, word)]

  it('equal an enumeration with the real decoder', () => {
    const random = new Random(1)
    for (let trial = 0; trial < 5; trial++) {
      const free = dataColumns(6)
      const matrix = withIdentity(
        range(9).map(() => free.splice(random.below(free.length), 1)[0]),
        6,
      )
      const columns = Int32Array.from(matrix.columns)
      const { table } = failures.table(columns)
      expect(failures.of(columns) / enumerate(problem, codecOf(matrix, table)).failure).toBeCloseTo(1, 9)
      expect(silent.of(columns) / enumerate(problem, codecOf(matrix)).sdc).toBeCloseTo(1, 9)
      for (const score of [failures, silent]) {
        const value = score.of(columns)
        expect(score.of(columns, value * 1.000001)).toBe(value)
      }
    }
  })
})

describe('the search', () => {
  const clusters = clustersOf({ X: 0.7, XX: 0.2, XXX: 0.07, 'X.X': 0.03 })
  const tiny = problemOf(3, 4, { parts: [{ bits: range(7), upsetRate: 1, clusters }] })
  const matrices = dataColumns(4)
    .flatMap((a) => dataColumns(4).flatMap((b) => dataColumns(4).map((c) => [a, b, c])))
    .filter((columns) => new Set(columns).size === 3)
    .map((columns) => withIdentity(columns, 4))

  /** Enough rounds for each temperature to have its turn. */
  const search = (problem) => {
    const round = missionSearch(problem)
    return range(6)
      .map((index) => round(new Random(1, 0, index), index).best)
      .reduce((a, b) => (b.score[0] < a.score[0] ? b : a))
  }

  it('finds the least SDC of all (7,3) codes', () => {
    const least = Math.min(...matrices.map((matrix) => enumerate(tiny, codecOf(matrix)).sdc))
    const best = search({ ...tiny, minimize: 'sdc' })
    expect(enumerate(tiny, codecOf(best.matrix)).sdc / least).toBeCloseTo(1, 9)
  })

  it('finds the least failure of all (7,3) codes and tables', () => {
    const problem = { ...tiny, meetings: [1, 0, 0] }
    const rates = new Map()
    for (const { masks, rate } of listStrikes(problem))
      for (const mask of masks) if (popCount(mask) > 1) rates.set(mask, rate + (rates.get(mask) ?? 0))
    // No strike here flips two bits in each of two words, so a free syndrome goes best to its likeliest pattern.
    const lost = ({ columns }) => {
      const bySyndrome = range(16).map(() => [0])
      for (const [mask, rate] of rates)
        bySyndrome[columns.reduce((sum, column, bit) => ((mask >> bit) & 1 ? sum ^ column : sum), 0)].push(
          rate,
        )
      const saved = (list, syndrome) => (syndrome === 0 || columns.includes(syndrome) ? 0 : Math.max(...list))
      return bySyndrome.reduce((sum, list, s) => sum + list.reduce((a, b) => a + b) - saved(list, s), 0)
    }
    const best = search(problem)
    const { codec } = createCode(missionCode(problem, wordStrikes(problem), best.matrix).spec)
    expect(enumerate(problem, codec).failure / Math.min(...matrices.map(lost))).toBeCloseTo(1, 9)
  })

  it('gives the same round whatever was played before', () => {
    const round = missionSearch(tiny)
    round(new Random(5), 0)
    expect(round(new Random(2), 1)).toEqual(missionSearch(tiny)(new Random(2), 1))
  })
})

describe('the decoder of a design', () => {
  it('corrects no chance pairs where they save next to nothing', () => {
    const clusters = clustersOf({ X: 0.9, XXX: 0.1 })
    const parts = [{ bits: range(39), upsetRate: 1, clusters }]
    const problem = problemOf(32, 7, { parts, meetings: [1, 1e-12, 0] })
    const { table } = missionCode(problem, wordStrikes(problem), createCode('hsiao:k=32').codec.matrix)
    expect(table.length).toBeGreaterThan(0)
    expect(table.every((bits) => bits.at(-1) - bits[0] === bits.length - 1)).toBe(true)
  })

  it('fits in a scenario, and corrects its table, however many patterns there are', () => {
    const clusters = clustersOf(
      Object.fromEntries(range(20, 50).map((gap) => [`X${'.'.repeat(gap)}X`, 0.05])),
    )
    const problem = problemOf(256, 12, { parts: [{ bits: range(268), upsetRate: 1, clusters }] })
    const [free, random] = [dataColumns(12), new Random(1)]
    const matrix = withIdentity(
      range(256).map(() => free.splice(random.below(free.length), 1)[0]),
      12,
    )
    const word = wordStrikes(problem)
    const { spec, table, unwritten } = missionCode(problem, word, matrix)
    expect(unwritten).toBeGreaterThan(0)
    expect(word.leftOut).toBeGreaterThan(0.4)
    expect(spec.length).toBeLessThanOrEqual(LIMITS.codeSpecLength)
    expect(spec.length).toBeGreaterThan(0.8 * LIMITS.codeSpecLength)
    expect(createCode(spec).codec.correctable.slice(268).map(String).sort()).toEqual(table.map(String).sort())
  })
})
