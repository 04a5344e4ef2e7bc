import { expect, it } from 'vitest'
import { decodeText, encodeText } from '@shared/codes/catalogue/one-word'

const flip = (word: string, ...bits: number[]) =>
  `0x${bits.reduce((value, bit) => value ^ (1n << BigInt(bit)), BigInt(word)).toString(16)}`

it.each(['0x2c', '2C', '0b101100', '00101100', '0010_1100'])('reads %s with bit 0 on the right', (data) => {
  expect(encodeText('parity:k=8', data)).toMatchObject({
    data: '0x2c',
    word: '0x12c',
    wordBinary: '0b100101100',
  })
})

it.each([
  ['0x100', /fit in 8 bits, but this value needs 9/],
  ['101', /Write 0b101 or 0x101/],
  ['0b12', /must be hexadecimal/],
  ['', /must be hexadecimal/],
])('refuses the data "%s"', (data, message) => {
  expect(() => encodeText('parity:k=8', data)).toThrow(message)
})

it('decodes what it encoded, and names the bits that it corrected', () => {
  const data = '0xfedcba9876543210'
  const { word, wordBinary } = encodeText('hsiao:k=64', data)
  expect(decodeText('hsiao:k=64', wordBinary)).toMatchObject({ data, status: 'clean', correctedBits: [] })
  expect(decodeText('hsiao:k=64', flip(word, 63))).toMatchObject({
    data,
    status: 'corrected',
    correctedBits: [63],
  })
  expect(decodeText('hsiao:k=64', flip(word, 1, 70)).status).toBe('detected')
})

it('passes erasure flags to a decoder that reads them, and refuses them otherwise', () => {
  const word = flip(encodeText('erasure:k=32', '0xcafe').word, 3, 35)
  expect(decodeText('erasure:k=32', word, [3, 35])).toMatchObject({
    data: '0x0000cafe',
    correctedBits: [3, 35],
  })
  expect(() => decodeText('erasure:k=32', word, [39])).toThrow(/from 0 to 38/)
  expect(() => decodeText('hsiao:k=32', word, [3])).toThrow(/does not read erasure flags/)
})
