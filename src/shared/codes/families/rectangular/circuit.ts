import { range } from '@shared/base/math/combinations'
import { linearEncoder } from '../../logic/linear-logic'
import type { CircuitGenerator } from '../../logic/logic'
import { Tally } from '../../logic/tally'
import { parityOf, section, wire, wires } from '../../logic/verilog'
import type { RectangularCodec } from './rectangular-codec'

export const circuit: CircuitGenerator = ({ codec }) => {
  const { rows, columns, overall, k, n } = (codec as RectangularCodec).block
  const rowBits = (row: number): number[] => [...range(columns, row * columns), k + row]
  const columnBits = (column: number): number[] => [
    ...range(rows).map((row) => row * columns + column),
    k + rows + column,
  ]
  const tally = new Tally(2, n - k)
  return {
    method: 'It corrects the bit where the one failing row crosses the one failing column.',
    encoder: linearEncoder(codec),
    decoder: [
      section(
        `The checks that fail. Data bit ${columns}*r + c is in row r and column c.`,
        wires(
          'row_fails',
          range(rows).map((row) => parityOf('word', rowBits(row))),
        ),
        wires(
          'column_fails',
          range(columns).map((column) => parityOf('word', columnBits(column))),
        ),
        ...(overall ? [`wire corner_fails = ${parityOf('word', [...range(k), n - 1])};`] : []),
      ),
      tally.declaration(),
      section(
        'A wrong data bit fails every check that covers it, and a wrong check bit fails only its own.',
        wire('rows', 2, tally.of(rows, 'row_fails')),
        wire('columns', 2, tally.of(columns, 'column_fails')),
        wire(
          'failures',
          2,
          tally.of(n - k, 'row_fails', 'column_fails', ...(overall ? ['corner_fails'] : [])),
        ),
        `wire data_error = (rows == 2'b01) & (columns == 2'b01)${overall ? ' & corner_fails' : ''};`,
      ),
      section(
        'Correction and status.',
        wires(
          'flip',
          range(k).map(
            (bit) => `data_error & row_fails[${Math.floor(bit / columns)}] & column_fails[${bit % columns}]`,
          ),
        ),
        `assign data = word[${k - 1}:0] ^ flip;`,
        "assign corrected = data_error | (failures == 2'b01);",
        'assign detected = failures[0] & ~corrected;',
      ),
    ],
  }
}
