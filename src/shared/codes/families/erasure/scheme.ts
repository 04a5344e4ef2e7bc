import type { Codec } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import { rowWeights } from '../../linear/gate-count'
import { hsiaoMatrix } from '../hsiao/matrix'
import { RetryCodec } from './retry-codec'
import { SelectCodec } from './select-codec'
import { shortenedSecMatrix } from './shortened-sec'
import { tripleDetectingMatrix } from './triple-detecting'

export interface Scheme {
  k: number
  base: 'sec-ded' | 'sec'
  decoder: 'retry' | 'retry-sec' | 'select'
  triples: boolean
}

const FALSE_FLAG =
  'A flag on a right bit can turn two flipped bits, which SEC-DED would detect, into a silent error.'

export function createScheme(scheme: Scheme): Codec {
  const { k, base, decoder, triples } = scheme
  const matrix = base === 'sec' ? shortenedSecMatrix(k) : triples ? tripleDetectingMatrix(k) : hsiaoMatrix(k)
  const code = {
    matrix,
    guarantees: guaranteesOf(scheme),
    cautions: cautionsOf(scheme),
    flagCautions: [FALSE_FLAG],
  }
  if (decoder === 'select') return new SelectCodec(code)
  const weights = rowWeights(matrix)
  const dropsRow = base === 'sec-ded' && decoder === 'retry-sec'
  return new RetryCodec(code, {
    evenOnly: base === 'sec-ded' && !triples,
    // Leaving out the heaviest row saves the most gates.
    ignoredRow: dropsRow ? weights.indexOf(Math.max(...weights)) : undefined,
  })
}

function detectsPairs({ base, decoder }: Scheme): boolean {
  return base === 'sec-ded' && decoder !== 'retry-sec'
}

function guaranteesOf(scheme: Scheme): Guarantee[] {
  const guarantees: Guarantee[] = [
    { promise: 'corrects', errors: { kind: 'flips', count: 1 }, anyFlags: true },
  ]
  if (scheme.base === 'sec-ded') {
    guarantees.push(
      { promise: 'corrects', errors: { kind: 'flips', count: 1 }, erasures: 1 },
      { promise: 'corrects', errors: { kind: 'flips', count: 0 }, erasures: 2 },
    )
  }
  if (detectsPairs(scheme)) guarantees.push({ promise: 'detects', errors: { kind: 'flips', count: 2 } })
  return guarantees
}

function cautionsOf(scheme: Scheme): string[] {
  const cautions = [
    'To correct more than one flipped bit, it relies on the memory to flag doubtful bits as erased.',
  ]
  if (scheme.base === 'sec') {
    cautions.push('Two flipped bits are often taken for one, and miscorrected silently, whatever the flags.')
  } else if (detectsPairs(scheme)) {
    cautions.push(
      FALSE_FLAG,
      'Three flipped bits are often taken for one, and miscorrected silently, whatever the flags.',
    )
  } else {
    cautions.push(
      'Without flags it often miscorrects two flipped bits silently, where plain SEC-DED detects them all.',
    )
  }
  return cautions
}
