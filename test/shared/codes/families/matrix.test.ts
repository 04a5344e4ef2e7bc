import { describe, expect, it } from 'vitest'
import { setPositions } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { codeLabel } from '@shared/codes/catalogue/label'
import { createCode } from '@shared/codes/catalogue/registry'
import { summarizeCode } from '@shared/codes/catalogue/summary'
import { Status } from '@shared/codes/contract/codec'
import { daecMatrix } from '@shared/codes/families/daec/matrices'
import { hsiaoMatrix } from '@shared/codes/families/hsiao/matrix'
import { importMatrix } from '@shared/codes/importers/import-matrix'
import { parseColumns } from '@shared/codes/linear/columns-text'
import { minimumDistance } from '@shared/codes/linear/distance'
import { syndromeOf } from '@shared/codes/linear/parity-check'
import type { SyndromeCodec } from '@shared/codes/linear/syndrome-codec'
import { matrixSpec } from '@shared/codes/matrices/matrix-spec'
import { codeFileText } from '@shared/codes/matrices/write-code-file'
import { findBreach } from '../breach'
import { countOutcomes, randomBits, Trial } from '../trial'

const matrixOf = (spec) => (createCode(spec).codec as SyndromeCodec).matrix
const golay = matrixOf('golay:extended=true')
const positional = parseColumns(
  range(15, 1)
    .map((column) => column.toString(16))
    .join('.'),
)

const CODES = {
  'inverted Hsiao': { matrix: hsiaoMatrix(32), inverted: [33, 35, 37] },
  'Hsiao that flags even syndromes': { matrix: hsiaoMatrix(32), inverted: [38], flag: 'even' as const },
  'Hsiao that only detects': { matrix: hsiaoMatrix(16), correct: 'none' },
  'Hamming with scattered, inverted check bits': { matrix: positional, inverted: [0, 7] },
  DAEC: { matrix: daecMatrix(16), correct: 'burst2' },
  'Golay that corrects one': { matrix: golay },
  'Golay that corrects three': { matrix: golay, correct: 'flips3' },
  'interleaved parity': { matrix: parseColumns('1.2.1.2.1.2') },
}

describe.each(Object.entries(CODES))('%s', (_, code) => {
  const spec = matrixSpec(code)
  const { codec } = createCode(spec)

  it('keeps its guarantees', () => {
    expect(codec.guarantees).not.toHaveLength(0)
    expect(findBreach(codec)).toBeUndefined()
  })

  it('is reported as its decoder behaves', () => {
    const { report } = importMatrix(codeFileText(spec))
    const { singles, pairs, triples, adjacentPairs } = report.errors
    const counts = ({ corrected, detected, silent }) => [corrected, detected, silent]
    expect(report.spec).toBe(spec)
    expect([singles, pairs, triples].map(counts)).toEqual(
      [1, 2, 3].map((flips) => countOutcomes(codec, flips)),
    )
    const adjacent = { corrected: 0, detected: 0, silent: 0 }
    for (const bit of range(codec.n - 1)) adjacent[new Trial(codec).read([bit, bit + 1])]++
    expect(adjacentPairs).toMatchObject(adjacent)
  })
})

it.each([16, 64, 128])('stores inverted check bits inverted, and reads them clean, at k = %i', (k) => {
  const matrix = hsiaoMatrix(k)
  const inverted = [k + 1, k + 4]
  const data = randomBits(k, new Random(k))
  const [plain, stored] = [[], inverted].map(
    (bits) => new Trial(createCode(matrixSpec({ matrix, inverted: bits })).codec, data),
  )
  expect(setPositions(plain.word.map((bits, at) => bits ^ stored.word[at]))).toEqual(inverted)
  expect([stored.read([]), stored.status]).toEqual(['corrected', Status.Clean])
  expect([stored.read([3]), stored.read(inverted)]).toEqual(['corrected', 'detected'])
})

it('with flag=even, flags by the weight of the syndrome and flips only a bit that matches it', () => {
  const matrix = hsiaoMatrix(16)
  const trial = new Trial(createCode(matrixSpec({ matrix, flag: 'even' })).codec)
  const random = new Random(1)
  for (let i = 0; i < 500; i++) {
    const pattern = setPositions(randomBits(22, random))
    const syndrome = syndromeOf(matrix, pattern)
    trial.read(pattern)
    expect(trial.status === Status.Detected).toBe(pattern.length % 2 === 0 && syndrome !== 0)
    expect(setPositions(trial.decoded)).toEqual(
      range(16).filter((bit) => pattern.includes(bit) !== (matrix.columns[bit] === syndrome)),
    )
  }
})

it('states the strongest guarantees, also where there are too many patterns to try', () => {
  const guarantees = (code) => summarizeCode(createCode(matrixSpec(code))).guarantees
  expect(guarantees({ matrix: hsiaoMatrix(512) })).toEqual([
    'corrects 1 flipped bit',
    'detects up to 2 flipped bits',
  ])
  expect(guarantees({ matrix: golay })).toEqual(['corrects 1 flipped bit', 'detects up to 6 flipped bits'])
})

it('finds the known distances', () => {
  const specs = ['hamming:k=32', 'hsiao:k=64', 'golay', 'golay:extended=true']
  expect(specs.map((spec) => minimumDistance(matrixOf(spec)))).toEqual(
    [3, 4, 7, 8].map((value) => ({ value, exact: true })),
  )
  const repetition = parseColumns(
    [2 ** 32 - 1, ...range(32).map((row) => 2 ** row)].map((column) => column.toString(16)).join('.'),
  )
  expect(minimumDistance(repetition)).toEqual({ value: 11, exact: false })
})

it('labels a long spec briefly, and tells apart two decoders', () => {
  const [usual, even] = [undefined, 'even' as const].map((flag) =>
    codeLabel(matrixSpec({ matrix: hsiaoMatrix(64), name: 'chip', flag })),
  )
  expect(usual).toMatch(/^chip \(72,64\) #[\da-f]{4}$/)
  expect(even).not.toBe(usual)
  expect(['bch:k=32,t=2', '1 min'].map(codeLabel)).toEqual(['bch:k=32,t=2', '1 min'])
})
