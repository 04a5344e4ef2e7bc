import { linearEncoder } from '../../logic/linear-logic'
import type { CircuitGenerator } from '../../logic/logic'
import { section } from '../../logic/verilog'

export const circuit: CircuitGenerator = ({ codec }) => ({
  method: 'It is only wires, so that an unprotected memory can have the same ports as any other.',
  encoder: linearEncoder(codec),
  decoder: [
    section(
      'Nothing is checked.',
      'assign data = word;',
      "assign corrected = 1'b0;",
      "assign detected = 1'b0;",
    ),
  ],
})
