import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { dataText } from '@shared/base/text/data-text'
import { readMeasurements } from '@shared/radiation/measurements/read'
import type { RateResult } from '@shared/radiation/rate'
import { readDataFile } from '@main/files/read'
import { upsetRate } from '@main/rates/rate'
import { damaged } from '../../support/damage'

const LAB = 'test/fixtures/lab'
const LET = 'LET (MeV cm2/mg)'
const SIGMA = 'Cross-section (cm2/bit)'
const fitFile = async (name, bits?) =>
  upsetRate({ fit: { text: await readDataFile(`${LAB}/${name}`) }, bits }) as Required<RateResult>
const pairs = (text, options?) =>
  readMeasurements(text, options).points.map(({ x, crossSection }) => [
    x,
    Number(crossSection.toPrecision(9)),
  ])

describe("a lab's files", () => {
  it('fits counts with fluences', async () => {
    const { weibull, fit } = await fitFile('l_beam_runs.csv', 4194304)
    for (const [key, value] of Object.entries({ onset: 1.202, width: 17.88, power: 1.401, plateau: 2.99 }))
      expect(Math.abs(weibull[key] / value - 1)).toBeLessThan(1e-3)
    expect(fit.method).toBe('Poisson likelihood')
    await expect(fitFile('l_beam_runs.csv')).rejects.toThrow(/number of bits/)
  })

  it('reads a workbook as it does the same rows over a note', async () => {
    const [workbook, noted] = [await fitFile('lab.xlsx'), await fitFile('footnote.csv')]
    expect(workbook.weibull.onset).toBeCloseTo(0.9102, 4)
    expect(noted.weibull).toEqual(workbook.weibull)
    expect(noted.notes).toEqual(['Line 10 was skipped as a note under the table: "Tested at 25 C".'])
  })

  it('takes an upper limit for a run without upsets', async () => {
    const { measured, weibull } = await fitFile('upper-limit.csv')
    expect(measured[0]).toEqual({ x: 0.1, crossSection: 0, high: 1e-14 })
    expect(weibull.onset).toBeCloseTo(0.9102, 4)
  })

  it('needs the bits of a table per device', async () => {
    await expect(fitFile('lab-per-device.csv')).rejects.toThrow(/per device. Give the number of bits/)
    const { measured } = await fitFile('lab-per-device.csv', 4194304)
    expect((measured[5].crossSection * 4194304) / 0.168).toBeCloseTo(1, 9)
  })
})

describe('tables', () => {
  it.each([
    `${LET},σ (cm²/device)\n1,<1e-7\n30,4e-5`,
    `${LET};Cross-section per device (cm2)\n1;< 1,0E-07\n30;4,0E-05\nAt 3,3 V`,
    `Ion,${LET},XS (cm2)\nHe,1,≤1e-7\nKr,30,4e-5*\n* At 25 C, 3.3 V\n\nBias,3.3`,
    `Run  ${LET}  Sigma (um2/chip)\n1  1  < 10\n2  30  4000\nTested at 25 C and 3.3 V`,
    `Errors,Fluence (ions/cm2),${LET}\n0,1e7,1\n"4,000",1e8,30\nTotal,4000,1.1e8`,
    `${LET}\t# SEU\tMCU events\tSEL\tFluence [1e6 cm-2]\n1\t0\t0\t0\t10\n30\t400\t7\t1\t10`,
    `Tilt,${LET},Effective ${LET},Fluence (/cm2),Eff. fluence (/cm2),Upsets\n0,1,1,1,1,0\n60,15,30,2e6,1e6,40`,
  ])('reads %j', (text) =>
    expect(pairs(text, { bits: 1000 })).toEqual([
      [1, 0],
      [30, 4e-8],
    ]),
  )

  it.each([
    [`${LET},Fluence (/cm2),Upsets\n1,1e6,2.5`, /line 2: Expected a whole number/],
    [`${LET},Fluence (/cm2),Upsets\n1,0,2`, /line 2: Expected a fluence above 0/],
    [`${LET},Fluence,Upsets\n1,1e6,2`, /"Fluence" gives no unit/],
    [`${LET},Fluence (/cm2),Flips,Events\n1,1e6,3,2`, /Either "Flips" or "Events"/],
    [`Angle,Effective ${LET},Fluence (/cm2),Upsets\n60,1,1e6,2`, /fluence may or may not allow for the tilt/],
    [`Ion,${LET},${SIGMA}\nNe,2,1e-9\nKr,3O,4e-8`, /line 3: Expected a number, not "3O"/],
    [`Ion,${LET},${SIGMA}\nNe,2,1e-9\nKr,30`, /line 3: Expected 3 cells/],
    [`Ion,${LET},${SIGMA}\nNe,2,1e-9\n\nLot 2\nKr,30,4e-8`, /line 4/],
    [`${LET},${SIGMA}\n<1,1e-9\n2,1e-9`, /line 2/],
  ])('refuses %j', (text, message) => expect(() => pairs(text, { bits: 8 })).toThrow(message))

  it('tells flips from events', () => {
    const both = `${LET},Fluence (/cm2),Bit flips,Events\n1,10,3,2`
    expect(pairs(both, { bits: 1, counts: 'flips' })).toEqual([[1, 0.3]])
    expect(pairs(both, { bits: 1, counts: 'events' })).toEqual([[1, 0.2]])
    const events = `${LET},Fluence (/cm2),Events\n1,10,2`
    expect(readMeasurements(events, { bits: 1 }).counts).toBe('events')
    expect(() => readMeasurements(events, { bits: 1, counts: 'flips' })).toThrow(/counts events/)
  })

  it("keeps the lab's cross-section, and says so, where the counts give another", () => {
    const { points, notes } = readMeasurements(`${LET},Fluence (/cm2),Upsets,${SIGMA}\n1,1e6,8,1e-6`, {
      bits: 1,
    })
    expect(points).toEqual([{ x: 1, crossSection: 1e-6 }])
    expect(notes.join()).toMatch(/counts were not used: line 2/)
  })

  it('reads damaged ones, or refuses them with an InputError', async () => {
    const texts = ['l_beam_runs', 'lab-per-device', 'upper-limit', 'footnote'].map((name) =>
      readFileSync(`${LAB}/${name}.csv`, 'utf8'),
    )
    await fc.assert(fc.asyncProperty(damaged(texts), readOrRefuse), { seed: 15, numRuns: 200 })
  })
})

async function readOrRefuse(bytes) {
  try {
    const { points } = readMeasurements(await dataText(bytes), { bits: 4194304 })
    expect(points.flatMap(Object.values).every(Number.isFinite)).toBe(true)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
}

describe('workbooks', () => {
  const original = readFileSync(`${LAB}/lab.xlsx`)
  const parts = unzipSync(original)
  const [SHEET, BOOK, LINKS] = ['xl/worksheets/sheet1.xml', 'xl/workbook.xml', 'xl/_rels/workbook.xml.rels']
  const sheet = strFromU8(parts[SHEET])
  const withSheet = (xml) => zipSync({ ...parts, [SHEET]: typeof xml === 'string' ? strToU8(xml) : xml })
  const doubled = (name, tag) =>
    strToU8(
      strFromU8(parts[name]).replace(
        tag,
        (one) => one + one.replace(/(rId|sheet|sheetId=")1/g, '$12').replace('SEU', 'Lot 8'),
      ),
    )
  const withSecond = (xml) =>
    zipSync({
      ...parts,
      [BOOK]: doubled(BOOK, /<sheet .*?>/),
      [LINKS]: doubled(LINKS, /<Relationship .*?>/),
      'xl/worksheets/sheet2.xml': strToU8(xml),
    })

  it('takes the only sheet with a table, or the one that is named', async () => {
    expect(pairs(await dataText(withSecond(sheet.replace(/<row r="4".*<\/row>/, ''))))).toHaveLength(7)
    const two = withSecond(sheet.replace('1.8', '1.9'))
    await expect(dataText(two)).rejects.toThrow(/sheets "SEU", "Lot 8". Name the sheet/)
    expect(pairs(await dataText(two, 'lot 8'))[0]).toEqual([1.9, 4.1e-10])
    await expect(dataText(two, 'Lot 9')).rejects.toThrow(/no sheet "Lot 9"/)
  })

  it('names the row of a cell that holds an error', async () => {
    const text = await dataText(withSheet(sheet.replace('"C6"><v>1.2e-8', '"C6" t="e"><v>#DIV/0!')))
    expect(() => readMeasurements(text)).toThrow(/line 6: Expected a number/)
  })

  it.each([
    [
      'too large when unpacked',
      () => withSheet(new Uint8Array(2 ** 24 + 1)),
      /unpacked: the limit is 16 MiB/,
    ],
    [
      'of too many cells',
      () => withSheet(sheet.replace('"E10"', '"XFD1000000"')),
      /span over 1,000,000 cells/,
    ],
    ['of too many rows', () => withSheet(sheet.replace('r="10"', 'r="9e9"')), /damaged/],
    ['that is another archive', () => zipSync({ 'a.txt': strToU8('a') }), /no .xlsx workbook/],
    ['of the old format', () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old .xls/],
  ])('refuses one %s', (_, bytes, message) => expect(dataText(bytes())).rejects.toThrow(message))

  it('reads damaged ones, or refuses them with an InputError', async () => {
    const place = fc.noBias(fc.nat(original.length - 1))
    const inputs = fc.oneof(
      damaged([sheet]).map(withSheet),
      place.map((at) => original.subarray(0, at)),
      place.map((at) => Uint8Array.from(original, (byte, index) => (index === at ? ~byte : byte))),
    )
    await fc.assert(fc.asyncProperty(inputs, readOrRefuse), { seed: 15, numRuns: 150 })
  })
})
