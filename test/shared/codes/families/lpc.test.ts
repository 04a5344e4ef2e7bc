import { build, type Rolldown } from 'vite'
import { beforeAll, describe, expect, it } from 'vitest'
import { families } from '@shared/codes/catalogue/registry'
import type { Family } from '@shared/codes/contract/family'
import { parseSpec } from '@shared/codes/contract/spec'
import { ORDERS, TECHNIQUES } from '@shared/codes/families/lpc/decoder'
import { Trial } from '../trial'
import { codewordBits, dataAt, minimumDistance, tally } from './tiles'

let family: Family

// Vitest routes every imported name through a getter, which would make the 42 million decodes five times slower.
beforeAll(async () => {
  const lib = { entry: 'src/shared/codes/families/lpc/index.ts', formats: ['cjs' as const] }
  const built = await build({
    configFile: false,
    logLevel: 'silent',
    build: { lib, write: false, minify: false },
  })
  const [{ output }] = built as Rolldown.RolldownOutput[]
  family = new Function('exports', `${output[0].code}\nreturn exports.lpc`)({})
})

const lpc = (settings: string) => family.create(parseSpec(`lpc:${settings}`, families).values)
const read = (settings: string, ...bits: number[]) => new Trial(lpc(settings)).read(bits)

describe('lpc', () => {
  it('encodes by equations 5.1 to 5.7 and 5.31 to 5.34, with distance 7', () => {
    // D6 feeds C1_4, C1_5 and P1_1 in its row, and C2_2, C2_10 and P2_2 in its column.
    expect(codewordBits(lpc(''), 1 << 6)).toEqual([10, 13, 14, 15, 34, 42, 46])
    expect(minimumDistance(lpc(''))).toBe(7)
  })

  it('leaves the corner of its grid empty', () => {
    const { rows, columns, cells } = lpc('').grid!
    expect([rows, columns, cells[31], cells[35], cells[36], cells[47]]).toEqual([8, 8, 31, 35, 40, 59])
  })

  it.each([
    [1, [17040, 179624, 1368886, 7664371]],
    [2, [17040, 182576, 1440976, 8443552]],
  ])("gives Table 15's counts for 3 to 6 flips with %i loops", (loops, counts) => {
    const codec = lpc(`loops=${loops},double=false`)
    expect([3, 4, 5, 6].map((flips) => tally(codec, flips).dataRight)).toEqual(counts)
  })

  it('comes within 0.1 of Table 16 with double errors inferred', () => {
    const shares = [3, 4, 5, 6].map((flips) => {
      const { dataRight, patterns } = tally(lpc('loops=2,double=true'), flips)
      return ((100 * dataRight) / patterns).toFixed(2)
    })
    expect(shares).toEqual(['100.00', '99.30', '96.21', '87.94'])
  })

  it("needs two loops for Figure 35's seven errors", () => {
    const errors = dataAt(lpc(''), 2, 0, 5, 12, 9, 11, 15)
    expect(read('loops=1,double=false', ...errors)).not.toBe('corrected')
    expect(read('loops=2,double=false', ...errors)).toBe('corrected')
  })

  it.each([
    [39, [0, 1, 4, 5]],
    [40, [0, 3, 6, 7, 8, 10]],
  ])('needs double errors inferred for Figure %i', (_, bits) => {
    expect(read('double=false', ...dataAt(lpc(''), ...bits))).toBe('detected')
    expect(read('double=true', ...dataAt(lpc(''), ...bits))).toBe('corrected')
  })

  it('spares a data bit whose column is clean only with the cross-check', () => {
    // The top row's errors pass for one in D0, and the columns' turn never comes: rows have more single errors.
    const settings = 'loops=1,double=false,order=priority'
    const dataAfter = (technique: string) => {
      const trial = new Trial(lpc(`${settings},technique=${technique}`))
      trial.read([4, 5, 7, 12, 20])
      return trial.decoded[0]
    }
    expect([dataAfter('dco'), dataAfter('dcoc')]).toEqual([1, 0])
  })

  it('ranks the techniques and the orders as the thesis does', () => {
    const right = (settings: string) => tally(lpc(`double=false,${settings}`), 4).dataRight
    for (const technique of ['dco', 'drc', 'dcoc'])
      expect(right(`technique=${technique}`)).toBeGreaterThan(right('technique=drcc'))
    expect(right('order=fair-priority')).toBeGreaterThan(right('order=basic'))
    expect(right('order=basic')).toBeGreaterThan(right('order=invert'))
    expect(right('order=basic')).toBeGreaterThan(right('order=priority'))
  })

  it.each(TECHNIQUES.flatMap((technique) => ORDERS.map((order) => `technique=${technique},order=${order}`)))(
    'promises just what holds for up to 3 flips with %s',
    (settings) => {
      for (const loops of [1, 2, 3, 4]) {
        for (const double of [false, true]) {
          const codec = lpc(`loops=${loops},double=${double},${settings}`)
          const [one, two, three] = [1, 2, 3].map((flips) => tally(codec, flips))
          expect([one.corrected, two.corrected]).toEqual([48, 1128])
          const promised = codec.guarantees.filter(({ errors }) => errors.kind === 'flips')
          expect(promised[0].errors).toMatchObject({ count: three.corrected === 17296 ? 3 : 2 })
          expect(promised.at(-1)!.errors).toMatchObject({ count: three.silent === 0 ? 3 : 2 })
        }
      }
    },
  )
})
