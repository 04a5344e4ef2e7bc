import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import { decodeText, encodeText } from '@shared/codes/catalogue/one-word'
import { hsiaoMatrix } from '@shared/codes/families/hsiao/matrix'
import { importMatrix } from '@shared/codes/importers/import-matrix'
import { matrixSpec } from '@shared/codes/matrices/matrix-spec'
import { codeFileText, matrixRows } from '@shared/codes/matrices/write-code-file'
import { formsOf } from './forms'

const HAMMING = ['1101100', '1011010', '0111001']
const wordOf = (spec, data) => Number(encodeText(spec, `0x${data.toString(16)}`).word)

describe.each([16, 32, 64])('our Hsiao matrix for %i data bits', (k) => {
  const matrix = hsiaoMatrix(k)
  it.each(Object.entries(formsOf(matrixRows(matrix))))('is read from %s', (_, text) => {
    expect(importMatrix(text).spec).toBe(matrixSpec({ matrix }))
  })
})

describe.each([
  ['39_32', 39, 5464],
  ['72_64', 72, 33584],
])('the OpenTitan matrix %s', (name, n, silent) => {
  const path = `../shared/samples/opentitan_hsiao_${name}.txt`
  it.skipIf(!existsSync(path))(`miscorrects ${silent} triples, in every form`, () => {
    const text = readFileSync(path, 'utf8')
    const rows = text.trim().replaceAll(' ', '').split(/\r?\n/)
    for (const form of [text, ...Object.values(formsOf(rows))]) {
      expect(importMatrix(form).report, form).toMatchObject({
        n,
        distance: { value: 4, exact: true },
        errors: { triples: { silent }, pairs: { silent: 0 } },
      })
    }
  })
})

describe('a spreadsheet', () => {
  const sheet = (separator, before, after) =>
    HAMMING.map((row) => before + [...row].join(separator) + after).join('\r\n')

  it.each([',', ';'])('is refused if an outer column is empty, with "%s" between cells', (separator) => {
    expect(() => importMatrix(sheet(separator, '', separator))).toThrow(/line 1.*last column is empty/)
    expect(() => importMatrix(sheet(separator, separator, ''))).toThrow(/line 1.*first column is empty/)
  })

  it('is not confused with a list whose commas end its rows', () => {
    const { spec } = importMatrix(HAMMING.join('\n'))
    const ended = sheet(',', '', ',')
    for (const text of [`int h[] = {\n${ended}\n};`, ended.slice(0, -1), sheet('', '', ',')])
      expect(importMatrix(text).spec).toBe(spec)
  })
})

describe('the places of the bits', () => {
  it('keeps those of a Hamming code whose check bits lie among the data', () => {
    const { spec, report } = importMatrix('1010101\n0110011\n0001111')
    expect(report).toMatchObject({ checkBits: [0, 1, 3], distance: { value: 3 } })
    // Data bit 0 is at place 3, counted from 1, so the check bits at places 1 and 2 are set.
    expect(wordOf(spec, 1)).toBe(0b0000111)
  })

  it('finds the check bits under an overall parity row', () => {
    const { report } = importMatrix('10101010\n01100110\n00011110\n11111111')
    expect(report).toMatchObject({ checkBits: [0, 1, 3, 7], distance: { value: 4 } })
    expect(report.notes[0]).toMatch(/not in systematic form/)
  })

  it('puts check bits where it is told, or where the equations assign them', () => {
    const { spec } = importMatrix('1010101\n0110011\n0001111')
    expect(importMatrix('c0=d0^d1^d3\nc1=d0^d2^d3\nc2=d1^d2^d3', { checks: '0+1+3' }).spec).toBe(spec)
    expect(importMatrix('w2=d0;w4=d1;w5=d2;w6=d3;w0=d0^d1^d3;w1=d0^d2^d3;w3=d1^d2^d3').spec).toBe(spec)
  })

  it('reads rows from the other end', () => {
    const reversed = HAMMING.map((row) => [...row].reverse().join('')).join('\n')
    expect(importMatrix(reversed, { order: 'msb-first' }).spec).toBe(importMatrix(HAMMING.join('\n')).spec)
    expect(importMatrix('0xd 0xb 0x7', { order: 'lsb-first', k: 4 }).spec).toBe(
      importMatrix(HAMMING.join('\n')).spec,
    )
  })
})

describe('inverted check bits', () => {
  it('encodes as equations do that invert, and that use other check bits', () => {
    const { spec } = importMatrix(
      'c[0] = ~(d[0] ^ d1 ^ d3)\nc[1] = d0 ~^ d2 ^ d3 ^ 1\nc[2] = d1 ^ d2 ^ d3\nc[3] = d0 ^ d1 ^ d2 ^ d3 ^ c0 ^ c1 ^ c2',
    )
    for (const data of range(16)) {
      const d = range(4).map((bit) => (data >> bit) & 1)
      const c = [1 ^ d[0] ^ d[1] ^ d[3], d[0] ^ d[2] ^ d[3], d[1] ^ d[2] ^ d[3]]
      const bits = [...d, ...c, [...d, ...c].reduce((a, b) => a ^ b)]
      expect(wordOf(spec, data)).toBe(bits.reduce((word, bit, at) => word | (bit << at), 0))
    }
  })

  it('takes a constant that is XORed into the word, after the encoder or before the decoder', () => {
    const encoder =
      "w[4] = ^(w & 8'h0b);\nw[5] = ^(w & 8'h0d);\nw[6] = ^(w & 8'h0e);\nw[7] = ^(w & 8'h7f);\nw ^= 8'h50;"
    const decoder = ['1b', '2d', '4e', 'ff']
      .map((mask, i) => `s[${i}] = ^((w ^ 8'h50) & 8'h${mask});`)
      .join('\n')
    const { spec } = importMatrix(encoder)
    expect(wordOf(spec, 0)).toBe(0x50)
    expect(importMatrix(decoder).spec).toBe(spec)
    expect(decodeText(spec, '0x00').status).toBe('detected')
  })
})

describe('a code file', () => {
  const { spec } = importMatrix('10101010\n01100110\n00011110\n11111111', {
    inverted: '0+7',
    flag: 'even',
    name: 'A chip, 2',
  })
  const text = codeFileText(spec, { seed: 3 })

  it('gives the same code again', () => {
    expect(importMatrix(text).spec).toBe(spec)
    expect(spec).toMatch(/,inverted=0\+7,flag=even,name=A-chip-2$/)
  })

  it('is refused if it is newer, or has an unknown key', () => {
    expect(() => importMatrix(text.replace('version: 1', 'version: 2'))).toThrow(/newer Scrubjay/)
    expect(() => importMatrix(text.replace('inverted:', 'invert:'))).toThrow(/invert: Unknown key/)
  })
})

describe('a faulty matrix', () => {
  it.each([
    ['', {}, /holds no matrix/],
    ['# H\n110110\n1011010\n0111001', {}, /^line 2: Row 1 has 6 entries, but row 2 has 7/],
    ["7'h1b\n7'h2d\n8'h4e", {}, /^line 3: Row 3 has 8 bits/],
    [
      `${HAMMING.join('\n')}\n\n0110110`,
      {},
      /^line 5: Row 4 is the sum of rows 1 and 2, so .* rank-deficient/,
    ],
    ['1101100\n1101100', {}, /^line 2: Row 2 repeats row 1/],
    ['1101100\n0000000', {}, /^line 2: Row 2 is all zeros/],
    ['1101100\n1021010', {}, /^line 2: Found "2"/],
    ['110\n101\n011\n111', {}, /transposed/],
    ['1010\n0110', {}, /Bit 3 is in no row/],
    ['0xff 0xff00 0xff0000 0xff000000', {}, /k=32 or n=32/],
    ['11011010\n10110110\n01110001\n00001111', {}, /k=8 or n=8/],
    ["s[0] = ^((w ^ KEY) & 7'h1b);", {}, /^line 1: This may invert/],
    ["w[4] = ^(w & 7'hb);\nw ^= Key;", {}, /^line 2: This may invert/],
    ['0xb 0xd 0xe', {}, /k=4 or n=4/],
    ["4'h1b 4'hd", {}, /does not fit in its 4 bits/],
    ['0x1b\n0x2g', {}, /^line 2: "0x2g" is not a hexadecimal/],
    ["7'h1b\n7'h2d\n7'h4e\nINV = 7'h50", {}, /^line 4: This may invert/],
    [
      "c[0] = ^(d & 4'hb);\nc[1] = ^(d & 4'hd);\nc[2] = ^{d, c[1:0]};",
      {},
      /^line 3: This check bit has no mask/,
    ],
    ["c[0] = ^(d & 4'hb);\nc[1] = ^(d & 4'hd) ^ c[0];", {}, /^line 2: This statement uses bits other/],
    ['c0 = d0 ^ d1\nc1 = d0 & d2', {}, /^line 2: Found "&"/],
    ['c0 = d0 ^ d1\nc1 = d0 ^ d2 ^ d0', {}, /^line 2: d\[0\] is in this equation twice/],
    ['c0 = d0 ^ d1\nc1 = d0 ^ d2 ^ e1', {}, /^line 2: e\[1\] has no equation/],
    ['c0 = d0 ^ d1\nc0 = d0 ^ d2', {}, /^line 2: c\[0\] has a second equation/],
    ['c0 = d0 ^ d99999999', {}, /at most 1024/],
    [
      '3 2\n2 2\n2 1 1\n2 2\n1 2\n1\n2\n1 2\n1 2',
      {},
      /^line 9: Row 2 lists column 2, which does not list it/,
    ],
    [
      range(33)
        .map(() => '1'.repeat(40))
        .join('\n'),
      {},
      /33 rows, and at most 32/,
    ],
    [HAMMING.join('\n'), { k: 5 }, /neither the data nor the word/],
    [HAMMING.join('\n'), { inverted: '0' }, /Bit 0 holds data/],
    [HAMMING.join('\n'), { checks: '0-2' }, /cannot be the check bits/],
    [HAMMING.join('\n'), { correct: 'burst2' }, /same syndrome/],
    [HAMMING.join('\n'), { flag: 'even' }, /flag=even needs a SEC-DED code/],
  ])('%j with %j is refused', (text, options, message) => {
    expect(() => importMatrix(text, options as object)).toThrow(message)
  })

  it('never gets anything but an InputError, however it is damaged', () => {
    const random = new Random(1)
    const matrix = hsiaoMatrix(8)
    for (const text of [
      ...Object.values(formsOf(matrixRows(matrix))),
      codeFileText(matrixSpec({ matrix })),
    ]) {
      for (let trial = 0; trial < 30; trial++) {
        const at = random.below(text.length)
        const damaged =
          text.slice(0, at) + "019^~[]'=&\n x"[random.below(13)] + text.slice(at + random.below(trial + 1))
        try {
          expect(importMatrix(damaged).report.k).toBeGreaterThan(0)
        } catch (error) {
          expect(error, damaged).toBeInstanceOf(InputError)
        }
      }
    }
  })
})
