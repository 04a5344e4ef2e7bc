import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { PRESETS } from '@shared/codes/families/fuec/presets'
import type { SyndromeCodec } from '@shared/codes/linear/syndrome-codec'
import { designCode } from '@main/design/design'
import { isSecDedS4ed } from '../../shared/codes/families/s4ed-check'
import { inlineJob } from '../../support/simulate'

const design = (goal, options = {}) =>
  designCode({ kind: 'fuec', ...goal }, { threads: 1, ...options }, inlineJob())
const columnsOf = (spec: string) => (createCode(spec).codec as SyndromeCodec).matrix.columns
const SECDED = { correct: 'flips1', detect: 'flips2' }

describe('design fuec', () => {
  it.each([
    ['Hamming', { k: 26, correct: 'flips1' }, 31],
    ['Hamming, and one bit more', { k: 27, correct: 'flips1' }, 33],
    ['extended Hamming', { k: 57, ...SECDED }, 64],
    ['Golay', { k: 12, correct: 'flips3' }, 23],
    ['the shortest that corrects two bits', { k: 4, correct: 'flips2' }, 11],
    ['repetition', { k: 1, correct: 'flips1' }, 3],
    ['parity', { k: 8, correct: 'none', detect: 'flips1' }, 9],
    ['as long as its area', { k: 4, correct: 'flips1@0-9' }, 10],
  ])('takes the fewest check bits: %s', async (_, goal, n) => {
    expect(await design(goal)).toMatchObject({ outcome: 'found', code: { n, k: goal.k }, stoppedBy: 'done' })
  })

  it.each([
    [{ k: 5, checkBits: 3, correct: 'flips1' }, '9 different syndromes, and there are 8'],
    [{ k: 58, checkBits: 7, ...SECDED }, '130 different syndromes, and there are 128'],
    // Both keep the Hamming bound. The longest codes of distance 5 with 6 and 7 check bits are (8,2) and (11,4).
    [{ k: 4, checkBits: 6, correct: 'flips2' }, 'complete search'],
    [{ k: 5, checkBits: 7, correct: 'flips2' }, 'complete search'],
  ])('proves that there is no %j', async (goal, reason) => {
    const { outcome, conclusion, code } = await design(goal)
    expect([outcome, code]).toEqual(['impossible', undefined])
    expect(conclusion).toContain(reason)
  })

  it('claims nothing when the search ends first', async () => {
    // There is a (33,23) code of distance 5, which random choices all but never meet.
    const result = await design({ k: 23, checkBits: 10, correct: 'flips2' }, { rounds: 1 })
    expect(result).toMatchObject({ outcome: 'not-found', stoppedBy: 'rounds' })
    expect(result.conclusion).toContain('one may exist')
  })

  it('says so when the check bits cannot be last', async () => {
    const { code, notes } = await design({ k: 3, checkBits: 3, correct: 'flips2@0-2', detect: 'flips1' })
    expect(createCode(code!.spec).codec.dataPositions).toEqual([3, 4, 5])
    expect(notes.join()).toContain('they are at 0, 1, 2')
  })

  it.each([
    ["Hsiao's (39,32)", { k: 32, ...SECDED, prefer: 'lightest-matrix' }, 0, 7 + 32 * 3],
    ["Hsiao's (39,32) rows", { k: 32, ...SECDED, prefer: 'lightest-row' }, 1, Math.ceil(103 / 7)],
    [
      'SEC for 64 bits',
      { k: 64, correct: 'flips1', prefer: 'lightest-matrix' },
      0,
      7 + 21 * 2 + 35 * 3 + 8 * 4,
    ],
    [
      "the paper's (17,12)",
      {
        k: 12,
        correct: 'flips1+burst2@0-7',
        detect: 'flips2@0-3+burst3@0-3+burst2@7-16',
        prefer: 'lightest-matrix',
      },
      0,
      8 + 6 + 7 + 7 + 7,
    ],
  ])('proves the weight of %s the least', async (_, goal, figure, ones) => {
    const { figures, conclusion } = await design(goal)
    expect(figures[figure].ours.value).toBe(ones)
    expect(conclusion).toContain(': proved')
  })

  it("reaches the weight of Hsiao's (72,64), and claims no proof", async () => {
    const { figures, conclusion } = await design(
      { k: 64, ...SECDED, prefer: 'lightest-matrix' },
      { rounds: 2 },
    )
    expect(figures[0].ours.value).toBe(216)
    expect(conclusion).toContain('not proved')
  })

  it.each(Object.entries(PRESETS))(
    'finds the preset %s by the recorded command',
    async (preset, { correct }) => {
      const { code } = await design(
        { k: 64, checkBits: 8, correct, prefer: 'lightest-matrix' },
        { seed: 1, rounds: 6 },
      )
      expect(columnsOf(code!.spec)).toEqual(columnsOf(`fuec:preset=${preset}`))
    },
  )

  it.each([
    [{ k: 0, correct: 'flips1' }, 'data bits'],
    [{ k: 8, checkBits: 21, correct: 'flips1' }, 'check bits'],
    [{ k: 8, correct: 'none' }, 'Name some errors'],
    [{ k: 8, correct: 'flip' }, 'not a set of errors'],
    [{ k: 8, checkBits: 4, correct: 'flips1@0-12' }, 'outside the word'],
    [{ k: 128, correct: 'flips3' }, 'more than 100,000'],
    [{ k: 900, correct: 'burst800' }, 'more than 100,000'],
    [{ k: 8, correct: 'flips1', prefer: 'best' }, 'lightest-row'],
  ])('refuses %j', async (goal, cause) => {
    const refusal = await design(goal).catch((error) => error)
    expect(refusal).toBeInstanceOf(InputError)
    expect(refusal.message).toContain(cause)
  })
})

describe('design s4ed', () => {
  it('finds a (39,32) code that is lighter than the construction', async () => {
    const { code, figures } = await design({ kind: 's4ed', k: 32 }, { rounds: 1 })
    expect(createCode(code!.spec).codec).toMatchObject({ n: 39, dataPositions: range(32) })
    expect(isSecDedS4ed(columnsOf(code!.spec))).toBe(true)
    expect(figures[0].ours.value).toBeLessThan(figures[0].rivals[0].value)
    expect(code!.guarantees.slice(2)).toEqual([
      'detects up to 4 flipped bits, among bits 0-3, and likewise in each further group of 4 bits up to bit 35',
      'detects up to 3 flipped bits, among bits 36-38',
    ])
  })

  it('falls back on the construction when the rounds go on fewer check bits', async () => {
    const { code, notes } = await design({ kind: 's4ed', k: 56 }, { rounds: 1 })
    expect(code).toMatchObject({ n: 64 })
    expect(notes).toEqual([
      expect.stringContaining('No (62,56) code can'),
      expect.stringContaining('No (63,56) code was found'),
    ])
  })
})
