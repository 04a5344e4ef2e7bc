import { expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { isPrimitive } from '@shared/base/math/galois-field'
import { Random } from '@shared/base/math/random'
import { decodeText, encodeText } from '@shared/codes/catalogue/one-word'
import { createCode } from '@shared/codes/catalogue/registry'

const hex = (value: bigint) => `0x${value.toString(16)}`
const packed = (bytes: number[]) => bytes.reduceRight((all, byte) => (all << 8n) | BigInt(byte), 0n)
const CCSDS = 'rs:n=255,k=223,m=8,poly=0x187,firstRoot=112,rootStep=11'

it('finds φ(2^m − 1)/m primitive polynomials of each degree', () =>
  expect(range(7, 2).map((m) => range(2 ** m, 2 ** m).filter(isPrimitive).length)).toEqual([
    1, 2, 2, 6, 6, 18, 16,
  ]))

it('encodes BCH over the field that is asked for, and as before without one', () => {
  expect(encodeText('bch:k=64,t=2,poly=0x83', '0x520b220996a03f05').word).toBe('0x3815520b220996a03f05')
  expect(encodeText('bch:k=64,t=2', '0x520b220996a03f05').word).toBe('0x2458520b220996a03f05')
  expect(createCode('bch:k=64,poly=131').spec).toBe('bch:k=64,t=2,poly=0x83')
})

it('has the generator polynomial of CCSDS', () => {
  // The logarithms of its coefficients, as in Karn's tables. The message 1 leaves them as its checks.
  const half = [0, 249, 59, 66, 4, 43, 126, 251, 97, 30, 3, 213, 50, 66, 170, 5]
  const power = (log) => range(log).reduce((x) => (x << 1) ^ (x & 128 ? 0x187 : 0), 1)
  const { word } = encodeText(CCSDS, hex(1n << (8n * 222n)))
  expect(BigInt(word) >> (8n * 222n)).toBe(packed([...half, 24, ...half.toReversed()].map(power)))
})

it('has the roots from α⁰ of a QR code', () => {
  // "01234567" in version 1-M, the example of ISO/IEC 18004.
  const data = [16, 32, 12, 86, 97, 128, 236, 17, 236, 17, 236, 17, 236, 17, 236, 17]
  const { word } = encodeText('rs:n=26,k=16,firstRoot=0', hex(packed(data)))
  expect(BigInt(word)).toBe(packed([...data, 165, 36, 212, 193, 237, 54, 199, 135, 44, 85]))
})

it.each([
  [CCSDS, 8, 32],
  ['rs:n=18,k=16,firstRoot=0', 8, 2],
  ['rs:n=15,k=9,m=4,poly=0x19,firstRoot=6,rootStep=7', 4, 6],
  ['bch:k=64,t=3,poly=0x402b', 1, 6],
])('%s corrects all that its distance allows', (spec, m, redundancy) => {
  const random = new Random(3)
  const { n, k, usesErasures } = createCode(spec).codec
  for (let trial = 0; trial < 20; trial++) {
    const { data, word } = encodeText(
      spec,
      hex(BigInt.asUintN(k, packed(range(k).map(() => random.below(256))))),
    )
    const errors = 1 + random.below(redundancy / 2)
    const free = range(n / m)
    const places = range(usesErasures ? redundancy - errors : errors).map(
      () => m * free.splice(random.below(free.length), 1)[0],
    )
    const wrong = places.reduce(
      (all, at) => all ^ (BigInt(1 + random.below(2 ** m - 1)) << BigInt(at)),
      BigInt(word),
    )
    expect(decodeText(spec, hex(wrong), places.slice(errors))).toMatchObject({ data, status: 'corrected' })
  }
})

it.each([
  ['rs:poly=0x11b', /not primitive.*nearest is rs:n=18,k=16,m=8\./],
  ['rs:poly=0x83', /degree 7, but m is 8/],
  ['rs:rootStep=5', /no factor with 255/],
  ['rs:variant=plain,firstRoot=0', /Only variant=cyclic/],
  ['bch:k=64,poly=0x43', /leaves 51 bits for data/],
  ['bch:poly=x7', /must be the mask/],
  ['bch:poly=', /must be the mask/],
])('refuses %s', (spec, message) => expect(() => createCode(spec)).toThrow(message))
