import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import expected from '../../fixtures/imports/expected.json'
import { encodeText } from '@shared/codes/catalogue/one-word'
import { importMatrix } from '@shared/codes/importers/import-matrix'
import { onThisThread } from '@main/jobs/job'
import { importCode } from '@main/rtl/import-code'
import { expectSameCode, randomCode } from '../../shared/codes/importers/random-code'
import { VERILOG, YOSYS_ONLY } from '../../shared/codes/importers/styles'

const job = { runner: onThisThread, signal: new AbortController().signal }
const read = async (text: string, options = {}) => (await importCode({ text, options }, job)).report
const fixture = (name: string) => readFileSync(`test/fixtures/imports/${name}`, 'utf8')
const SLOW = 120_000

describe('files as engineers hold them', { timeout: SLOW }, () => {
  const OPTIONS = {
    'a_split_masks.c': { split: 'high-first' },
    'b_stray_constant.c': { inverted: '32+36+38' },
    'g_labelled_rows.vhd': { k: 16 },
  }
  it.each(Object.entries(expected))(
    'reads %s',
    async (file, { n, k, distance, inverted, words, ...silent }) => {
      const report = await read(fixture(file), OPTIONS[file])
      expect(report).toMatchObject({
        ...{ n, k, distance: { value: distance }, invertedBits: inverted },
        errors: { pairs: { silent: silent.silentPairs }, triples: { silent: silent.silentTriples } },
      })
      for (const { data, word } of words)
        expect(BigInt(encodeText(report.spec, data).word)).toBe(BigInt(word))
      // A scenario has no Yosys.
      expect(importMatrix(fixture(file), OPTIONS[file]).spec).toBe(report.spec)
    },
  )

  it.each([
    ['a_split_masks.c', /^line 4: .*pieces of 8 wider masks.*split=high-first/],
    ['b_stray_constant.c', /^line 11: This constant is not one of the masks.*inverted=/],
  ])('asks what %s leaves open', (file, message) => expect(read(fixture(file))).rejects.toThrow(message))

  it.each(['h-numpy.txt', 'h-header.csv'])('reads %s', async (file) =>
    expect((await read(fixture(file))).spec).toBe('matrix:columns=7.b.d.e.1.2.4.8'),
  )
})

describe('Yosys', { timeout: SLOW }, () => {
  it.each(Object.entries({ ...VERILOG, ...YOSYS_ONLY }).map((entry, seed) => [...entry, seed] as const))(
    'gives back a random code written with %s',
    async (_, write, seed) => {
      const code = randomCode(seed)
      expectSameCode((await read(write(code))).spec, code)
    },
  )

  const SUMS = 'd[0] ^ d[1] ^ d[3], d[0] ^ d[2] ^ d[3], d[1] ^ d[2] ^ d[3]'
  const unit = (name, value, ports = '') =>
    `module ${name}(input [3:0] d, ${ports}\noutput [2:0] c);\nassign c = ${value};\nendmodule\n`

  it('lists several encoders, and reads the one that is named', async () => {
    const text = unit('even', `{${SUMS}}`) + unit('odd', `~{${SUMS}}`)
    await expect(read(text)).rejects.toThrow(/even, odd.*--module/)
    await expect(read(text, { module: 'other' })).rejects.toThrow(/no module "other".*even, odd/)
    expect((await read(text, { module: 'odd' })).invertedBits).toEqual([4, 5, 6])
  })

  it('sets parameters, and says which it took', async () => {
    const text = unit('e #(parameter Flip = 1)', `{${SUMS}} ^ Flip`)
    expect((await read(text)).notes.join()).toContain('Flip=1')
    expect((await read(text, { parameters: 'Flip=6' })).invertedBits).toEqual([5, 6])
  })

  it.each([
    // Wrong for one input in 16, which neither zero nor a single 1 shows.
    [unit('e', `{${SUMS}} ^ (&d)`), /^line 2: Bit 0 of c is not an XOR/],
    [unit('e', `{${SUMS}} ^ d[7]`), /^line 2: .*could not be shown/],
    [unit('e', `{${SUMS}} ^ odd`, 'input odd,'), /changes with the inputs odd/],
    [unit('e', `{${SUMS}} ^ key`, 'input [2:0] key,'), /depend on d and key/],
    [unit('e', `{${SUMS}`), /^line 3: Yosys cannot elaborate this: syntax error/],
  ])('refuses %s', (text, message) => expect(read(text)).rejects.toThrow(message))
})
