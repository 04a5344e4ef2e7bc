import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Codec } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import { parseColumns } from '../../linear/columns-text'
import { rowWeights } from '../../linear/gate-count'
import { type ParityCheck, withIdentity } from '../../linear/parity-check'
import { hsiaoMatrix } from '../hsiao/matrix'
import { RetryCodec, SelectCodec } from './erasure-codec'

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

/** By data bits, from `scrubjay design secded --k K --seed 3 --rounds 1`. Released codes depend on these. */
const COLUMNS: Record<number, string> = {
  16: '13.38.7.1c.d.25.16.2c.32.2a.23.e.19.34.b.31.1.2.4.8.10.20',
  32: '58.79.4c.34.57.b.52.1a.1c.2a.64.3e.61.19.6d.7.3d.29.46.32.16.4a.43.70.2c.51.6b.5d.23.26.25.54.1.2.4.8.10.20.40',
  64: '2a.62.19.ce.58.a4.38.4a.f8.1f.8f.d9.45.d0.ae.86.b.b3.e3.8c.91.70.2f.a8.4c.e5.46.1c.f1.a7.15.c1.a1.fe.d3.34.b9.ef.73.e0.52.6b.6e.29.25.16.bf.64.76.67.c2.f4.13.61.23.fd.94.b6.d.26.da.3b.fb.9b.1.2.4.8.10.20.40.80',
}

/** Odd-weight columns that detect as many triples as in the paper's table V. Hsiao's matrix does so for 8 bits. */
function tripleDetectingMatrix(k: number): ParityCheck {
  return k in COLUMNS ? parseColumns(COLUMNS[k]) : hsiaoMatrix(k)
}

/**
 * A SEC matrix with the fewest rows, which also detects many double errors. It has every odd-weight column,
 * and two of those sum to an even syndrome, of which few are columns. The even ones are taken from the top,
 * where they share a row, so that no two sum to a third for as long as that is possible.
 */
function shortenedSecMatrix(k: number): ParityCheck {
  let rows = 2
  while (2 ** rows <= k + rows) rows++
  const candidates = range(2 ** rows).filter((column) => popCount(column) > 1)
  const odd = candidates.filter((column) => popCount(column) % 2 === 1)
  const even = candidates.filter((column) => popCount(column) % 2 === 0)
  return withIdentity([...odd, ...even.reverse()].slice(0, k), rows)
}
