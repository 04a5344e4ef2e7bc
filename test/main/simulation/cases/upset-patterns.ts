import { createBits, getBit } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { anyOf, failureOf, moreThan, N, outcomeOf, perHour, tenHours, WORDS } from '../formulas'

/** Over random data, the chance that a window clears two or more ones, and that the decoder fails on such a pair. */
function asymmetricChance(code, rate) {
  const { codec } = createCode(code)
  const [random, data, word, samples] = [new Random(1), createBits(codec.k), createBits(codec.n), 10_000]
  let chance = 0
  for (let sample = 0; sample < samples; sample++) {
    random.fill(data, codec.k)
    codec.encode(data, word)
    const ones = range(codec.n).filter((bit) => getBit(word, bit))
    const ofSeveral = moreThan(1, ones.length, failureOf(rate))
    const pair = range(2).map(() => ones.splice(random.below(ones.length), 1)[0])
    if (outcomeOf(codec, pair, data) !== 'fine') chance += ofSeveral / samples
  }
  return chance
}

/** Lays a square on every position of a wall of tiles, and counts the positions that fail some word. */
function fatalPositions(code, side, across, down) {
  const { codec } = createCode(code)
  const { rows, columns, cells } = codec.grid
  const fails = new Map()
  let count = 0
  for (const top of range(down * rows + side - 1, 1 - side)) {
    for (const left of range(across * columns + side - 1, 1 - side)) {
      const words = {}
      for (const row of range(side, top).filter((row) => row >= 0 && row < down * rows)) {
        for (const column of range(side, left).filter((column) => column >= 0 && column < across * columns)) {
          const word = Math.floor(row / rows) * across + Math.floor(column / columns)
          ;(words[word] ??= []).push(cells.indexOf((row % rows) * columns + (column % columns)))
        }
      }
      const hits = Object.values(words)
      for (const bits of hits)
        if (!fails.has(`${bits}`)) fails.set(`${bits}`, outcomeOf(codec, bits) !== 'fine')
      if (hits.some((bits) => fails.get(`${bits}`))) count++
    }
  }
  return count
}

/** Half of the cells hold the value that can be lost, and a second hit brings nothing back. */
const oneWay = (upsetDirection) => ({
  name: `upsets from ${upsetDirection} only`,
  scenario: tenHours({ scrub: 'none', part: { upsetRate: perHour(2e-4), upsetDirection } }),
  failure: anyOf(WORDS, moreThan(1, N, failureOf(2e-3) / 2)),
  correctedPerDay: (24 * WORDS * N * 2e-4) / 2,
})

export const cases = [
  oneWay('1to0'),
  oneWay('0to1'),
  {
    name: 'an asymmetric code under the upsets that it corrects',
    scenario: tenHours({
      code: 'integer-asymmetric',
      part: { upsetRate: perHour(6e-4), upsetDirection: '1to0' },
    }),
    failure: anyOf(10 * WORDS, asymmetricChance('integer-asymmetric', 6e-4)),
  },
  {
    name: 'one-way upsets without a code',
    scenario: tenHours({ code: 'none:k=32', part: { upsetRate: perHour(3e-6), upsetDirection: '0to1' } }),
    failure: anyOf(32 * WORDS, failureOf(3e-5) / 2),
    due: 0,
  },
  {
    // Strikes are too few to meet in a word.
    name: 'squares of nine cells on words placed as tiles',
    scenario: tenHours({
      code: 'lpc',
      memory: { technology: 'sram', words: WORDS, wordsPerRow: 25, placement: 'tile' },
      part: { upsetRate: perHour(2e-5), clusters: [{ shape: ['XXX', 'XXX', 'XXX'], weight: 1 }] },
    }),
    failure: failureOf(10 * (2e-5 / 9) * fatalPositions('lpc', 3, 25, WORDS / 25)),
    causes: { strike: 1 },
  },
]
