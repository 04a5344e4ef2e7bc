import { parse } from 'yaml'
import { formsOf } from '../shared/codes/importers/forms'

const SCENARIO = `version: 1
name: Étude µ
mission: { duration: 1.5 yr, target: 1 % }
memory:
  words: 1,048,576
  interleave: 2
code: hsiao:k=32
scrub:
  period: 10min
part:
  upsetRate: 4×10^-7 /bit/day
`
const study = (keys) =>
  `format: scrubjay-study\nversion: 1\n${keys}\nscenario:\n${SCENARIO.replace(/^(?=.)/gm, '  ')}`
const ROWS = ['1101101010000', '1011011001000', '0111000100100', '0000111100010', '1110110100001']
const MATRICES = formsOf(ROWS)

/** Small, valid files of each kind that people write or export. */
export const SAMPLES = {
  scenario: [SCENARIO, JSON.stringify(parse(SCENARIO), null, 2)],
  study: [
    study('kind: sweep\nvary:\n  - key: scrub.period\n    values: [1 h, 2 h]'),
    study('kind: compare\ndesigns:\n  - label: A\n  - set: { code: "bch:k=32,t=2", scrub.period: 1 day }'),
  ],
  code: [
    `format: scrubjay-code\nversion: 1\nrows:\n${ROWS.map((row) => `  - '${row}'\n`).join('')}checks: 8-12\n`,
  ],
  matrix: [
    ...['bare rows', 'a Verilog encoder', 'equations', 'padded alist'].map((form) => MATRICES[form]),
    ROWS.map((row) => [...row].join(';')).join('\n'),
  ],
  spectrum: [
    'Orbit é\nLET (MeV·cm²/mg);Flux (/cm²/s)\n0,5;12,5\n2;0,25\n30;1e-9\n',
    ' 1 a.let   200 5\n %\n 1.0 100.0 3 1 92\n 3.0E+00 2.0E+00\n 1.0E+00\n',
    "'*',4,0,0,0,2,2,2,0\n'MIS_DUR',1,365,'days'\n'LET','MeV cm!u2!n g!u-1!n',1,'LET'\n'IFlux','m!u-2!n sr!u-1!n',1,'Fluence'\n1,5\n2,4\n'End of Block'\n",
  ],
  measurements: ['Ion\tLET (MeV·cm²/mg)\tCross-section (µm²/bit)\t±\nNe\t2,5\t0,1\t0,01\nKr\t30\t4\t0,2\n'],
}
