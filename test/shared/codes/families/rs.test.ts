import { describe, expect, it } from 'vitest'
import { createBits, equalBits, xorField } from '@shared/base/math/bits'
import { forEachCombination, range } from '@shared/base/math/combinations'
import { galoisField } from '@shared/base/math/galois-field'
import { Random } from '@shared/base/math/random'
import { createCode } from '@shared/codes/catalogue/registry'
import { type Codec, Status } from '@shared/codes/contract/codec'
import { rsObstacle } from '@shared/codes/families/rs/limits'
import { SingleSymbolCode } from '@shared/codes/families/rs/single-symbol-code'
import { bitsAt, randomBits, Trial } from '../trial'

const make = (settings: string) => createCode(`rs:${settings}`).codec

/** Reads a word with the given value added to each listed symbol, and the last bit of some symbols flagged. */
function read(codec: Codec, errors: number[][], flagged: number[] = []) {
  const { word, data } = new Trial(codec, randomBits(codec.k, new Random(1)))
  const width = codec.symbols![0].length
  for (const [symbol, value] of errors) xorField(word, symbol * width, width, value)
  const flags = flagged.map((symbol) => (symbol + 1) * width - 1)
  const decoded = createBits(codec.k)
  if (codec.decode(word, decoded, bitsAt(codec.n, flags)) === Status.Detected) return 'detected'
  return equalBits(decoded, data) ? 'corrected' : 'silent'
}

describe('the single-symbol codes of Pontarelli et al.', () => {
  it.each([
    ['n=10,k=8,m=8,variant=plain', 64, 16],
    ['n=10,k=8,m=8,variant=mod1', 64, 16],
    ['n=10,k=8,m=4,variant=plain,interleave=2', 64, 16],
    ['n=10,k=8,m=4,variant=mod1,interleave=2', 64, 16],
    ['n=18,k=16,m=8,variant=plain', 128, 16],
    ['n=18,k=16,m=8,variant=mod1', 128, 16],
    ['n=19,k=16,m=4,variant=mod2,interleave=2', 128, 24],
  ])('%s has the size of Table I, on 8-bit devices', (settings, k, checks) => {
    const symbols = range((k + checks) / 8).map((i) => range(8, 8 * i))
    expect(make(settings)).toMatchObject({ k, n: k + checks, symbols })
  })

  it('have the columns of matrices 5, 6 and 8', () => {
    const field = galoisField(3)
    const logs = (code: SingleSymbolCode) =>
      code.columns.map((column) => column.map((x) => (x ? field.log[x] : '-')).join('')).join(' ')
    expect(logs(new SingleSymbolCode(field, 4, 'plain'))).toBe('00 01 02 03 0- -0')
    expect(logs(new SingleSymbolCode(field, 4, 'mod1'))).toBe('00 01 50 03 0- -0')
    expect(logs(new SingleSymbolCode(field, 5, 'mod2'))).toBe('100 010 001 200 020 0-- -0- --0')
  })

  it("tell apart the two syndromes of the paper's example", () => {
    const code = new SingleSymbolCode(galoisField(3), 18, 'mod2')
    const alpha6 = code.field.exp[6]
    const dataAfter = (checks: number[]) => {
      const word = Int32Array.of(...range(18).fill(0), ...checks)
      code.decode(word)
      return range(18).flatMap((i) => (word[i] ? [i, word[i]] : []))
    }
    expect(dataAfter([1, alpha6, alpha6])).toEqual([0, alpha6])
    expect(dataAfter([1, alpha6, 1])).toEqual([16, 1])
  })

  it.each(['n=9,k=7,m=3,variant=plain', 'n=9,k=7,m=3,variant=mod1', 'n=21,k=18,m=3,variant=mod2'])(
    '%s corrects every symbol at its greatest length',
    (settings) => {
      const codec = make(settings)
      const outcomes = range(codec.n / 3).flatMap((i) =>
        range(7, 1).map((value) => read(codec, [[i, value]])),
      )
      expect(new Set(outcomes)).toEqual(new Set(['corrected']))
    },
  )

  // An MDS code of distance 3 has C(n,3)(q − 1) codewords of weight 3, each next to 3 double errors.
  it.each(['cyclic', 'plain', 'mod1'])('%s miscorrects (n − 2)/(q − 1) of double errors', (variant) => {
    const codec = make(`n=10,k=8,m=4,variant=${variant}`)
    let silent = 0
    forEachCombination(10, 2, ([a, b]) => {
      for (const x of range(15, 1))
        for (const y of range(15, 1))
          silent += Number(
            read(codec, [
              [a, x],
              [b, y],
            ]) === 'silent',
          )
    })
    expect(silent).toBe(120 * 15 * 3)
  })

  it('flags a word if either interleaved code does, and still mends the other', () => {
    const trial = new Trial(make('n=10,k=8,m=4,variant=plain,interleave=2'))
    const outcomes = range(4).flatMap((bit) => {
      const outcome = trial.read([0, 16 + bit, 44])
      return outcome === 'detected' ? [equalBits(trial.decoded, bitsAt(64, [0, 16 + bit]))] : []
    })
    expect(new Set(outcomes)).toEqual(new Set([true]))
  })
})

describe('rs with erasure flags', () => {
  const first = make('n=18,k=16,m=8')
  const last = make('n=18,k=16,m=8,erasures=last')
  const oneError = [[3, 0x5a]]

  it('corrects two flagged devices, whichever of their bits are wrong', () => {
    for (const value of range(256))
      expect(
        read(
          first,
          [
            [3, 0x5a],
            [17, value],
          ],
          [3, 17],
        ),
      ).toBe('corrected')
  })

  it('decodes as without flags when they are too many, or explain nothing', () => {
    expect(read(first, oneError, [0, 1, 2])).toBe('corrected')
    expect(read(first, oneError, [7])).toBe('corrected')
  })

  it('is misled by two false flags, unless it tries them last', () => {
    expect(read(first, oneError, [0, 1])).toBe('silent')
    expect(read(last, oneError, [0, 1])).toBe('corrected')
  })

  it('loses n − 2 of every q − 1 double erasures by trying them last', () => {
    const outcomes = range(255, 1).map((value) =>
      read(
        last,
        [
          [3, 0x5a],
          [9, value],
        ],
        [3, 9],
      ),
    )
    expect(outcomes.filter((outcome) => outcome === 'corrected')).toHaveLength(255 - 16)
  })

  it('detects a device with one check symbol, and rebuilds it if it is flagged', () => {
    const codec = make('n=5,k=4,m=8')
    expect([read(codec, oneError), read(codec, oneError, [3])]).toEqual(['detected', 'corrected'])
  })

  it('erases only the interleaved word whose bit is flagged', () => {
    const codec = make('n=10,k=8,m=4,interleave=2')
    expect(
      read(
        codec,
        [
          [0, 0x30],
          [1, 0x70],
          [5, 0x09],
        ],
        [0, 1],
      ),
    ).toBe('corrected')
  })
})

describe('rs specs', () => {
  it.each([
    ['n=18,k=16,m=4', /at most 15 symbols.*rs:n=18,k=16,m=5\./],
    ['k=32', /count symbols.*rs:n=34,k=32,m=8\./],
    ['n=18,k=16,m=4,variant=mod2', /must be 3.*rs:n=19,k=16,m=4,variant=mod2\./],
  ])('refuses %s', (settings, message) => {
    expect(() => make(settings)).toThrow(message)
  })

  it('suggests only codes that exist', () => {
    const random = new Random(6)
    for (let i = 0; i < 2000; i++) {
      const shape = {
        n: 2 + random.below(2046),
        k: 1 + random.below(i % 2 ? 1983 : 20),
        m: 2 + random.below(15),
        variant: (['cyclic', 'plain', 'mod1', 'mod2'] as const)[random.below(4)],
        interleave: 1 + random.below(8),
        erasures: i % 3 ? ('first' as const) : ('last' as const),
      }
      const nearest = { ...shape, ...rsObstacle(shape)?.nearest }
      expect(rsObstacle(nearest)).toBeUndefined()
      const settings = Object.entries(nearest).map((entry) => entry.join('='))
      if (i < 20) expect(make(settings.join()).k).toBe(shape.k * nearest.m * nearest.interleave)
    }
  })
})
