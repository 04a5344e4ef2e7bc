import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { decodeText } from '@shared/base/text/decode'

const TEXT = 'rate: 4×10^–7 “µ” €\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from('rate: 4\xd710^\x967 \x93\xb5\x94 \x80\r\n', 'latin1')],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT))

test('an empty file is empty text', () => expect(decodeText(new Uint8Array())).toBe(''))

test('refuses a binary file, and UTF-16 that is cut short', () => {
  expect(() => decodeText(Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0, 0, 0))).toThrow(/not text/)
  expect(() => decodeText(utf16(`\uFEFF${TEXT}`).subarray(0, 7))).toThrow(/UTF-16LE.*cut short/)
})

test('any bytes give text or an InputError', () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    try {
      return !decodeText(bytes).includes('\0')
    } catch (error) {
      return error instanceof InputError
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
