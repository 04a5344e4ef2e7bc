import { describe, expect, it } from 'vitest'
import { families } from '@shared/codes/catalogue/registry'
import { exportCode } from '@shared/codes/circuits/export-code'
import { GENERATED_MARK } from '@shared/codes/circuits/naming'
import { compileAndRun, noGcc } from '../../../support/gcc'

const SAMPLES = 8
const BURST = 'integer-burst:dataBits=32,byteBits=8,burstBits=3'
/** Lanes of unequal length, and a short last byte. */
const RAGGED = 'integer-spotty:dataBits=45,byteBits=10,lostBits=2,interleave=3'
const catalogue = families
  .filter(({ name }) => name.startsWith('integer-'))
  .flatMap((family) => family.catalogue)

it('exports a header, a source file and a test, each marked as generated', () => {
  const { language, files, testCommand } = exportCode(BURST)
  expect(language).toBe('c')
  expect(files.map(({ name }) => /(_test)?\.\w$/.exec(name)![0])).toEqual(['.h', '.c', '_test.c'])
  for (const { text } of files) expect(text.split('\n')[0]).toContain(GENERATED_MARK)
  expect(testCommand).toContain(`${files[1].name} ${files[2].name}`)
})

describe.skipIf(noGcc)('the exported C', () => {
  it.each([
    ...catalogue,
    RAGGED,
    'integer-burst:dataBits=71,byteBits=32,burstBits=8,interleave=2',
    'integer-asymmetric:dataBits=1,byteBits=3',
  ])('agrees with the codec for %s', (spec) => {
    const { warnings, output, status } = compileAndRun(exportCode(spec, SAMPLES).files)
    expect(warnings).toBe('')
    expect(output).toMatch(/^PASS: \d+ checks\n$/)
    expect(status).toBe(0)
  })

  it.each([
    ['has a wrong coefficient', BURST, /(coefficients\[\] = \{\s+)\d+/, '$1127'],
    ['reduces its corrections', BURST, '^ (uint32_t)restored', '^ reduce((uint64_t)restored)'],
    ['accepts an all-ones check byte', BURST, 'check != MODULUS', 'true'],
    ['restores bits that were not lost', RAGGED, 'ONE_WAY true', 'ONE_WAY false'],
    ['skips an entry of its table', RAGGED, 'low = 0', 'low = 1'],
  ])('fails its test if it %s', (_, spec, right, wrong) => {
    const [header, source, test] = exportCode(spec, SAMPLES).files
    const { output, status } = compileAndRun([
      header,
      { ...source, text: source.text.replace(right, wrong) },
      test,
    ])
    expect(output).toMatch(/^FAIL: \d+ of \d+ checks$/m)
    expect(status).toBe(1)
  })
})
