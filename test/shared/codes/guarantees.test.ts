import { beforeEach, describe, expect, it } from 'vitest'
import { createBits, getBit, setPositions } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { createCode, families } from '@shared/codes/catalogue/registry'
import { type Codec, Status } from '@shared/codes/contract/codec'
import { describeParameters } from '@shared/codes/contract/parameters'
import { flipPatterns } from '@shared/codes/patterns/flip-patterns'
import { findBreach } from './breach'
import { bitsAt, randomBits, Trial, zerosOnesAndRandom } from './trial'

/** The code is built inside its tests, so that `-t NAME` builds no other. */
describe.each(families.flatMap((family) => family.catalogue))('%s', (spec) => {
  let codec: Codec, n: number, k: number
  beforeEach(() => {
    codec = createCode(spec).codec
    n = codec.n
    k = codec.k
  })

  it('keeps its guarantees', { timeout: 120_000 }, () => {
    expect(findBreach(codec)).toBeUndefined()
  })

  it('has symbols and a grid that fit its bits', () => {
    const { symbols = [], grid } = codec
    const distinctBelow = (values, end) => new Set(values.filter((at) => at >= 0 && at < end)).size
    expect(distinctBelow(symbols.flat(), n)).toBe(symbols.flat().length)
    expect(symbols.filter((symbol) => symbol.length === 0)).toEqual([])
    // A bit outside every symbol would escape the guarantees about symbols.
    if (codec.symbols) expect(symbols.flat()).toHaveLength(n)
    if (grid) expect([grid.cells.length, distinctBelow(grid.cells, grid.rows * grid.columns)]).toEqual([n, n])
    for (const { errors } of codec.guarantees) {
      const lists = [errors.within ?? [], ...(errors.kind === 'listed' ? errors.patterns : [])]
      expect(lists.filter((bits) => distinctBelow(bits, n) !== bits.length)).toEqual([])
    }
  })

  it('reads an undamaged word as clean, whatever the erasure flags', () => {
    const random = new Random(2)
    for (const { word, data } of zerosOnesAndRandom(codec, random)) {
      for (const erasures of [undefined, randomBits(n, random), bitsAt(n, range(n))]) {
        const decoded = createBits(k).fill(-1)
        expect(codec.decode(word, decoded, erasures)).toBe(Status.Clean)
        expect(decoded).toEqual(data)
      }
    }
  })

  it('overwrites the word when it encodes, and leaves the data alone', () => {
    for (const { word, data } of zerosOnesAndRandom(codec, new Random(3))) {
      const input = data.slice()
      const output = createBits(n).fill(-1)
      codec.encode(input, output)
      expect([input, output]).toEqual([data, word])
      expect(setPositions(output).filter((bit) => bit >= n)).toEqual([])
    }
  })

  it('keeps its data bits where it says', () => {
    const { dataPositions } = codec
    expect(dataPositions).toHaveLength(k)
    expect(new Set(dataPositions.filter((bit) => bit >= 0 && bit < n)).size).toBe(k)
    for (let seed = 0; seed < (codec.scrambled ? 0 : 24); seed++) {
      const { word, data } = new Trial(codec, randomBits(k, new Random(seed)))
      expect(dataPositions.every((position, bit) => getBit(word, position) === getBit(data, bit))).toBe(true)
    }
  })

  it('decodes any word, the same way twice, and leaves its inputs alone', () => {
    const random = new Random(4)
    for (let i = 0; i < 40; i++) {
      const word = i === 0 ? bitsAt(n, range(n)) : randomBits(n, random)
      const erasures = i % 2 ? randomBits(n, random) : undefined
      const inputs = `${word} ${erasures}`
      const [first, second] = [createBits(k), createBits(k).fill(-1)]
      const status = codec.decode(word, first, erasures)
      expect(Object.values(Status)).toContain(status)
      expect(codec.decode(word, second, codec.usesErasures ? erasures : undefined)).toBe(status)
      expect(second.join()).toBe(first.join())
      expect(setPositions(first).filter((bit) => bit >= k)).toEqual([])
      expect(`${word} ${erasures}`).toBe(inputs)
    }
  })

  it('has outcomes that do not depend on the data, unless it says so', () => {
    if (codec.dataDependent) return
    const random = new Random(5)
    const trials = zerosOnesAndRandom(codec, random)
    for (let flips = 1; flips <= Math.min(n, 12); flips++) {
      const patterns = flipPatterns(range(n), flips)
      for (let i = 0; i < 20; i++) {
        const pattern = [...patterns.sample(random)]
        const erasures = codec.usesErasures && i % 2 ? bitsAt(n, patterns.sample(random)) : undefined
        const results = trials.map((trial) => {
          trial.read(pattern, erasures)
          return `${trial.status} ${trial.decoded.map((bits, at) => bits ^ trial.data[at])}`
        })
        expect(new Set(results).size, `errors in bits ${pattern}`).toBe(1)
      }
    }
  })

  it('is made again by its spec', () => {
    expect(createCode(spec)).toMatchObject({ spec, codec: { n, k } })
  })
})

describe.each(families)('the family $name', (family) => {
  it('lists canonical specs of its own', () => {
    expect(family.catalogue).not.toHaveLength(0)
    for (const spec of family.catalogue) expect(createCode(spec)).toMatchObject({ spec, family: family.name })
  })

  it('describes every parameter', () => {
    const described = describeParameters(family).filter(({ description }) => description)
    expect(described.map(({ key }) => key)).toEqual(Object.keys(family.parameters.shape))
    expect(Object.keys(family.parameters.shape)).toEqual(expect.arrayContaining([...family.sizeKeys]))
  })
})
