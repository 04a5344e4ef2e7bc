import { expect, it } from 'vitest'
import { createBits, setPositions } from '@shared/base/math/bits'
import { choose, forEachCombination, range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { Status } from '@shared/codes/contract/codec'
import { bitsAt, countOutcomes, randomBits, Trial } from '../trial'

const parity4d = (rows: number, columns: number) =>
  createCode(`parity4d:rows=${rows},columns=${columns}`).codec

/** By syndrome, worked out from the definition: all patterns of up to two flips, and all data triples. */
function explanations(rows: number, columns: number) {
  const k = rows * columns
  const checks = 2 * (rows + columns)
  const syndromes = range(k + checks).map((bit) => {
    const [row, column] = [Math.floor(bit / columns), bit % columns]
    const lines = bit < k ? [row, rows + column, rows + columns + row + column, checks - 1] : [bit - k]
    return lines.reduce((sum, line) => sum ^ (1 << line), 0)
  })
  const table = new Map<number, number[][]>()
  for (const flips of [0, 1, 2, 3]) {
    forEachCombination(flips < 3 ? k + checks : k, flips, (pattern) => {
      const syndrome = pattern.reduce((sum, bit) => sum ^ syndromes[bit], 0)
      table.set(syndrome, [...(table.get(syndrome) ?? []), [...pattern]])
    })
  }
  return table
}

it('gives 32×16 data bits 32 + 16 + 47 + 1 check bits', () => {
  const codec = parity4d(32, 16)
  expect([codec.n, codec.k]).toEqual([608, 512])
  const { word } = new Trial(codec, bitsAt(512, [5 * 16 + 3]))
  expect(setPositions(word)).toEqual([83, 512 + 5, 544 + 3, 560 + 8, 607])
})

it.each([
  [1, 1],
  [8, 8],
  [3, 37],
  [35, 2],
])('corrects any two flips of %i×%i, parity bits included', (rows, columns) => {
  const codec = parity4d(rows, columns)
  for (const flips of [1, 2]) expect(countOutcomes(codec, flips)).toEqual([choose(codec.n, flips), 0, 0])
  expect(new Set(codec.grid!.cells).size).toBe(codec.n)
})

it.each([
  [1, 5],
  [3, 3],
  [4, 5],
  [6, 3],
])('trusts just the syndromes of %i×%i that have one explanation', (rows, columns) => {
  const codec = parity4d(rows, columns)
  const { n, k } = codec
  const table = explanations(rows, columns)
  const [word, data] = [createBits(n), createBits(k)]
  const wrong = range(2 ** (n - k)).filter((syndrome) => {
    word[0] = syndrome << k
    if (n > 32) word[1] = syndrome >>> (32 - k)
    const flagged = codec.decode(word, data) === Status.Detected
    const patterns = table.get(syndrome)
    if (patterns?.length !== 1) return !flagged || data[0] !== 0
    return flagged || `${setPositions(data)}` !== `${patterns[0].filter((bit) => bit < k)}`
  })
  expect(wrong).toEqual([])
})

it('corrects each data triple of 8×8 that has a syndrome of its own, and flags the others', () => {
  const trial = new Trial(parity4d(8, 8), randomBits(64, new Random(1)))
  const wrong = [...explanations(8, 8).values()].filter((patterns) =>
    patterns.some((pattern) => trial.read(pattern) !== (patterns.length === 1 ? 'corrected' : 'detected')),
  )
  expect(wrong).toEqual([])
})

// Each pair of digits is a row and a column.
it.each([
  ['around an innocent bit, before it', '33 34 43', 'corrected'],
  ['around an innocent bit, after it', '45 54 55', 'corrected'],
  ['around an innocent bit that lies on the second of three diagonals', '34 35 45', 'detected'],
  ['in a row', '22 23 24', 'corrected'],
  ['in a column', '22 32 42', 'corrected'],
  ['in a diagonal', '24 33 42', 'corrected'],
  ['scattered', '01 35 79', 'corrected'],
  ['that share a syndrome', '01 02 10', 'detected'],
  ['that share it too', '12 20 21', 'detected'],
])('reads three flips %s', (_, cells, outcome) => {
  const trial = new Trial(parity4d(32, 16), randomBits(512, new Random(2)))
  expect(trial.read(cells.split(' ').map(([row, column]) => 16 * Number(row) + Number(column)))).toBe(outcome)
})

it('refuses too large a block', () => {
  expect(() => parity4d(4096, 32)).toThrow('The nearest is parity4d:rows=2048,columns=32.')
})
