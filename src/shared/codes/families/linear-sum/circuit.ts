import { range } from '@shared/base/math/combinations'
import type { ParityCheck } from '../../linear/parity-check'
import { linearEncoder, onesOfRow } from '../../logic/linear-logic'
import type { CircuitGenerator } from '../../logic/logic'
import { Tally } from '../../logic/tally'
import { bitFunction, concat, literal, parityOf, section, select, wire, wires } from '../../logic/verilog'
import type { Pairing } from './bit-rule'
import type { LinearSumCodec } from './linear-sum-codec'

/** All the rows of the array, or all its columns. */
interface Lines {
  name: 'row' | 'column'
  matrix: ParityCheck
  /** For each line, its data bits. */
  data: number[][]
  /** Where the first line's check bits start. */
  start: number
}

/** What one line says of one of its bits, as expressions. */
type Verdict = Record<'fails' | 'points' | 'double', string>

/** `BIT_RULES`, as gates. */
const RULES: Record<Pairing, (row: Verdict, column: Verdict) => string> = {
  'sed-sed': (row, column) => `${row.fails} & ${column.fails}`,
  'sec-sec': (row, column) => `(${row.points} & ${column.fails}) | (${column.points} & ${row.fails})`,
  'secded-sed': (row, column) => `${row.points} | (${row.double} & ${column.fails})`,
  'secded-secded': (row, column) => `${RULES['sec-sec'](row, column)} | (${row.double} & ${column.double})`,
}

export const circuit: CircuitGenerator = (code) => {
  const codec = code.codec as LinearSumCodec
  const { k, pairing, rowMatrix, columnMatrix, shape } = codec
  const rows: Lines = {
    name: 'row',
    matrix: rowMatrix,
    data: range(shape.rows).map((row) => range(shape.columns, row * shape.columns)),
    start: k,
  }
  const columns: Lines = {
    name: 'column',
    matrix: columnMatrix,
    data: range(shape.columns).map((column) => rows.data.map((bits) => bits[column])),
    start: k + shape.rows * checksOf(rows),
  }
  const [rowCode, columnCode] = pairing.split('-')
  const flips = range(shape.rows).flatMap((row) =>
    range(shape.columns).map((column) =>
      RULES[pairing](verdict(rows, row, column), verdict(columns, column, row)),
    ),
  )
  return {
    method: `It decodes all data bits at once, each from its own row and column alone. Data bit ${shape.columns}*r + c is in row r and column c.`,
    encoder: linearEncoder(codec),
    decoder: [
      syndromes(rows, rowCode === 'secded'),
      syndromes(columns, columnCode === 'secded'),
      section(
        'Each bit is decided by its row and its column.',
        wires('flip', flips),
        `assign data = word[${k - 1}:0] ^ flip;`,
      ),
      ...status(codec, rows, columns),
    ],
  }
}

function checksOf({ matrix }: Lines): number {
  return matrix.checkPositions.length
}

function verdict(lines: Lines, line: number, place: number): Verdict {
  const { name, matrix } = lines
  return {
    fails: `${name}_fails[${line}]`,
    points: `(${name}${line} == ${literal(checksOf(lines), matrix.columns[place])})`,
    double: `${name}_double[${line}]`,
  }
}

function syndromes(lines: Lines, seesDoubles: boolean): string {
  const { name, matrix, data, start } = lines
  const [checks, length] = [checksOf(lines), data[0].length]
  const parities = range(checks).map((check) =>
    parityOf(
      'line',
      onesOfRow(matrix, check).filter((place) => place < length),
    ),
  )
  return section(
    `The syndrome of each ${name}.${seesDoubles ? ' One of even weight shows a double error.' : ''}`,
    bitFunction(`${name}_checks`, { line: length }, parities),
    ...data.map((bits, line) =>
      wire(
        `${name}${line}`,
        checks,
        `${name}_checks(${select('word', bits)}) ^ ${select('word', range(checks, start + line * checks))}`,
      ),
    ),
    wires(
      `${name}_fails`,
      data.map((_, line) => `|${name}${line}`),
    ),
    ...(seesDoubles
      ? [
          wires(
            `${name}_double`,
            data.map((_, line) => `${name}_fails[${line}] & (~^${name}${line})`),
          ),
        ]
      : []),
  )
}

function status({ tolerance, shape }: LinearSumCodec, rows: Lines, columns: Lines): string[] {
  const tally = new Tally(tolerance + 1, Math.max(rows.matrix.columns.length, columns.matrix.columns.length))
  const errors = ({ name, matrix, data }: Lines): string[] =>
    data.map((bits, line) => {
      const flips = select('flip', bits)
      const count = tally.of(matrix.columns.length, flips, `${name}${line} ^ ${name}_checks(${flips})`)
      return wire(`${name}${line}_errors`, tally.limit, count)
    })
  const columnsOver = range(tally.limit).map((t) =>
    wire(
      `columns_over${t}`,
      shape.columns,
      concat(range(shape.columns).map((column) => `column${column}_errors[${t}]`)),
    ),
  )
  const doubts = rows.data.map((bits, row) => {
    const rowOver = (t: number): string => `{${shape.columns}{row${row}_errors[${t}]}}`
    const together = (most: number): string[] =>
      range(most).map((t) => `(${rowOver(most - 1 - t)} & columns_over${t})`)
    const beyond = [rowOver(tolerance), ...together(tolerance), `columns_over${tolerance}`].join(' | ')
    return `|((~${select('flip', bits)} & (${beyond})) | ${together(tolerance + 1).join(' | ')})`
  })
  return [
    tally.declaration(),
    section(
      'The rest serves only the two flags. A line holds the errors that were corrected, and the check bits that then disagree.',
      ...errors(rows),
      ...errors(columns),
      ...columnsOver,
    ),
    section(
      `A row is in doubt if it and any column hold more errors than ${tolerance}, or than ${tolerance + 1} if they both count the corrected bit where they cross.`,
      wires('row_in_doubt', doubts),
      'assign detected = |row_in_doubt;',
      'assign corrected = (|{row_fails, column_fails}) & ~detected;',
    ),
  ]
}
