import { range } from '@shared/base/math/combinations'
import type { CircuitGenerator } from '../../logic/logic'
import { section, select, wire } from '../../logic/verilog'

export const circuit: CircuitGenerator = ({ codec: { k } }) => ({
  method: 'It takes the majority of the three copies of each bit.',
  encoder: [
    section(
      'Three copies. Keep synthesis from merging any registers that hold them.',
      'assign word = {3{data}};',
    ),
  ],
  decoder: [
    section(
      'The three copies.',
      ...['a', 'b', 'c'].map((name, copy) => wire(name, k, select('word', range(k, copy * k)))),
    ),
    section(
      'A vote always has a winner.',
      'assign data = (a & b) | (a & c) | (b & c);',
      'assign corrected = (a != b) | (a != c);',
      "assign detected = 1'b0;",
    ),
  ],
})
