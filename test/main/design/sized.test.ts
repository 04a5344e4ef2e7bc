import { describe, expect, it } from 'vitest'
import { choose } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { figureTable } from '@shared/design/describe'
import { designCode } from '@main/design/design'
import { findBreach } from '../../shared/codes/breach'
import { countOutcomes } from '../../shared/codes/trial'
import { inlineJob } from '../../support/simulate'

async function design(goal, rounds = 1) {
  const result = await designCode(goal, { rounds, threads: 1 }, inlineJob())
  const figure = (name: string) => result.figures.find((each) => each.name === name)!
  return { ...result, figure, codec: result.code! && createCode(result.code.spec).codec }
}

describe('daec', () => {
  it.each([
    [16, 22, 118, 135],
    [32, 39, 379, 403],
    [64, 72, 1316, 1356],
  ])('beats the published code for %i data bits', async (k, n, bad, miscorrected) => {
    const { codec, figure } = await design({ kind: 'daec', k }, 2)
    const [corrected, , silent] = countOutcomes(codec, 2)
    expect([codec.n, corrected, findBreach(codec)]).toEqual([n, n - 1, undefined])
    expect(figure('Miscorrected pairs')).toMatchObject({
      ours: { value: silent },
      rivals: [{ value: miscorrected }],
    })
    expect(silent).toBeLessThan(miscorrected)
    expect(figure('Bad 4-cycles').ours.value).toBeLessThan(bad)
  })

  it.each([
    [1, 5],
    [3, 7],
    [4, 9],
    [25, 31],
    [26, 33],
  ])('finds a code for %i data bits in %i, and proves that none is shorter', async (k, n) => {
    const { codec } = await design({ kind: 'daec', k })
    expect([codec.n, countOutcomes(codec, 1)[0], countOutcomes(codec, 2)[0]]).toEqual([n, n, n - 1])
    const shorter = await design({ kind: 'daec', k, checkBits: n - k - 1 })
    expect(shorter).toMatchObject({ outcome: 'impossible', rounds: 0, code: undefined })
  })
})

it.each([
  [8, 12, 18],
  [16, 21, 90],
  [32, 38, 415],
  [64, 71, 1813],
])('sec matches table I for %i data bits, and stops there', async (k, n, pairs) => {
  const { codec, figure, rounds, stoppedBy } = await design({ kind: 'sec', k }, 5)
  expect(countOutcomes(codec, 1)).toEqual([n, 0, 0])
  expect(countOutcomes(codec, 2)).toEqual([0, pairs, choose(n, 2) - pairs])
  expect([figure('Detected pairs').ours.value, rounds, stoppedBy]).toEqual([pairs, 1, 'done'])
})

describe('secded', () => {
  it.each([
    [8, 13, 66],
    [16, 22, 540],
    [32, 39, 3799],
    [64, 72, 26968],
  ])('matches table V for %i data bits in one round, with odd weights', async (k, n, triples) => {
    const { codec, figure, notes } = await design({ kind: 'secded', k })
    expect(countOutcomes(codec, 2)).toEqual([0, choose(n, 2), 0])
    expect([countOutcomes(codec, 3)[1], figure('Detected triples').ours.value, notes]).toEqual([
      triples,
      triples,
      [],
    ])
  })

  it.each([
    [32, 5324],
    [64, 32600],
  ])('passes the bound of table VI for %i data bits, and says at what price', async (k, bound) => {
    const { codec, figure, notes, conclusion } = await design({ kind: 'secded', k }, 2)
    const [, , silent] = countOutcomes(codec, 3)
    expect(silent).toBeLessThan(bound)
    expect(figure('Miscorrected triples').ours.value).toBe(silent)
    expect(countOutcomes(codec, 2)).toEqual([0, choose(codec.n, 2), 0])
    expect(notes).toEqual([expect.stringContaining('even weight')])
    expect(conclusion).toContain('A better one may exist.')
  })

  it('promises to detect pairs even where they are too many to list', async () => {
    const { codec } = await design({ kind: 'secded', k: 450 })
    expect(codec.guarantees).toContainEqual({ promise: 'detects', errors: { kind: 'flips', count: 2 } })
  })

  it('is shown beside its rivals', async () => {
    const { figures } = await design({ kind: 'secded', k: 16 })
    expect(figureTable(figures).slice(0, 4)).toEqual([
      ['', 'This code', 'Hsiao', 'Evain et al., as printed'],
      ['Detected triples', '540', '532', '540'],
      ['Miscorrected triples', '1,000', '1,008', '1,000'],
      ['Check bits', '6', '6', '–'],
    ])
  })
})

it.each([
  [{ kind: 'daec', k: 0 }, 'data bits must be a whole number'],
  [{ kind: 'sec', k: 8, checkBits: 17 }, 'check bits must be a whole number'],
  [{ kind: 'toString', k: 8 }, 'kind of code must be one of'],
])('refuses %o', async (goal, message) => {
  await expect(design(goal)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  })
})
