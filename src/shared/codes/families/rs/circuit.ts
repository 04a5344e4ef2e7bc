import { range } from '@shared/base/math/combinations'
import { describeField, exponentSubtractor, logarithmTable, WIDEST_FIELD } from '../../logic/galois'
import { linearEncoder } from '../../logic/linear-logic'
import type { CircuitGenerator } from '../../logic/logic'
import { section } from '../../logic/verilog'
import { laneLogic } from './lane-logic'
import type { RsCodec } from './rs-codec'
import { SingleSymbolCode } from './single-symbol-code'

export const circuit: CircuitGenerator = ({ codec }) => {
  const { code, interleave } = codec as RsCodec
  if (!(code instanceof SingleSymbolCode)) {
    return {
      reason:
        'Of the Reed-Solomon codes, only variant=plain, mod1 and mod2 have circuits. They are other codes than variant=cyclic, and read no erasure flags.',
    }
  }
  const { field } = code
  if (field.m > WIDEST_FIELD)
    return { reason: `Reed-Solomon circuits are for symbols of up to ${WIDEST_FIELD} bits.` }
  const layout =
    interleave > 1
      ? `${interleave} lanes take the ${field.m}-bit symbols in turn, and each is corrected on its own.`
      : `Symbol i starts at bit ${field.m} * i.`
  const lanes = `wire [${interleave - 1}:0]`
  return {
    method: `The decoder finds the damaged symbol as the logarithm of the quotient of two syndromes, in ${describeField(field)}. ${layout}`,
    encoder: linearEncoder(codec),
    decoder: [
      logarithmTable(field),
      exponentSubtractor(field),
      section(
        'For each lane: whether its syndromes show an error, and whether one symbol explains them.',
        `${lanes} damaged, explained;`,
      ),
      ...range(interleave).flatMap((lane) => laneLogic(code, lane, interleave)),
      section(
        'The word is trusted only if every lane is.',
        'assign detected = |(damaged & ~explained);',
        'assign corrected = (|damaged) & ~detected;',
      ),
    ],
  }
}
