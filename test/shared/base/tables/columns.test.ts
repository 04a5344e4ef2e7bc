import { expect, it } from 'vitest'
import { readMeasurements } from '@shared/radiation/measurements/read'
import { readSpectrum } from '@shared/radiation/read'

const LET = 'LET (MeV cm2/mg)'
const SIGMA = 'Cross-section (cm2/bit)'

it.each([
  `${SIGMA},${LET}\n2e-9,1.5\n4e-8,30`,
  'Ion;Energy;LET;Sigma;Error\n;MeV;[MeV cm2/mg];cm2/bit;cm2/bit\nNe;186;1,5;2e-9;0\nKr;768;30;4e-8;0',
  `,${LET},${SIGMA}\n0,1.5,2e-9\n1,30,4e-8`,
  `# ${LET}  ${SIGMA}\n1.5 2e-9\n30 4e-8`,
  `Run   ${LET}  ${SIGMA}\n  1   1.5   2e-9\n  2   30   4e-8`,
  `Ion\t${LET}\t${SIGMA}\tNote\nNe\t1.5\t2e-9\t\n\t30\t4e-8\tagain`,
  `Beam test, 3 May\r\n\r\nIon;Energy (MeV);${LET};Errors;σ (cm²/device);σ (cm²/bit);Error (cm²/bit)\r\n` +
    'Ne;1.200;1,5;12;2E-03;2E-09;1E-10\r\n;;;;;;\r\nKr;768;30;1,500;0,04;4E-08;n/a\r\n',
  `Tilt,Effective ${LET},Error cross-section (cm2/bit),Lower (cm2/bit),± (cm2/bit)\n0,1.5,2e-9,1e-9,0\n60,30,4e-8,3e-8,0`,
])('picks the columns of %j', (text) =>
  expect(readMeasurements(text)).toMatchObject({
    particle: 'ions',
    points: [
      { x: 1.5, crossSection: 2e-9 },
      { x: 30, crossSection: 4e-8 },
    ],
  }),
)

it.each([
  [`${LET},Effective ${LET},${SIGMA}\n1,2,3`, /Either "LET.*" or "Effective LET.*" could be the LET/],
  [`${LET},SEU (cm2/bit),MCU (cm2/bit)\n1,2,3`, /could be the cross-section/],
  [`Energy (MeV),${LET},${SIGMA}\n1,2,3`, /could be the LET or energy/],
  [`Ion,Energy (MeV),${SIGMA}\nKr,2,3`, /names ions/],
  [`Ion,Energy (MeV),LET,${SIGMA}\nKr,1,2,3`, /"LET" gives no unit/],
  [`Ion,${LET},Cross-section (cm2)\nKr,2,3`, /"Cross-section \(cm2\)" may be per bit or per device/],
  ['LET,Angle,Sigma\nMeV cm2/mg,deg,cm2/bit\n1,60,3', /tilt/],
  [`${LET},Angle,${SIGMA}\n1,60,3`, /tilt/],
  [`Run,${LET},${SIGMA}\n1,2,5,3`, /line 2: Expected 3 cells.*semicolons/],
  [`Run,${LET},${SIGMA}\n1,2,3\n2,3`, /line 3: Expected 3 cells/],
  [`Run,${LET},${SIGMA}\n1,2,3\n2,,3`, /line 3: Expected a number/],
  [`Ion,${LET},${SIGMA}\nNe,2,>1e-9\nKr,2,3`, /line 2: Expected a number, not ">1e-9"/],
  [`1,2,3\nRun,${LET},${SIGMA}\n1,2,3`, /line 1/],
])('refuses %j', (text, message) => expect(() => readMeasurements(text)).toThrow(message))

it('takes the integral flux of a table that has both forms', () => {
  const header = 'No.,Energy (MeV),Differential flux (/cm2/s/MeV),Integral flux (/cm2/s)'
  expect(readSpectrum(`${header}\n1,10,7,5\n2,20,6,4`).points.flat()).toEqual([10, 5, 20, 4])
})
