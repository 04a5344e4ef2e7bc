import { popCount, setPositions } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Codec } from '../contract/codec'
import { syndromeOf } from '../linear/parity-check'
import type { SyndromeCode } from '../linear/syndrome-codec'
import { linearEncoder, syndromeWires, zeroCodeword } from './linear-logic'
import type { Logic } from './logic'
import { anyOf, literal, section, select, wire, wires } from './verilog'

/** XOR trees for the syndrome, a comparator for each correctable pattern, and an XOR for each data bit. */
export function syndromeLogic(codec: Codec & SyndromeCode): Logic {
  const { matrix, correctable } = codec
  const inverted = syndromeOf(matrix, setPositions(zeroCodeword(codec)))
  const syndrome = section(
    `The parity checks that fail.${inverted ? ' A check whose bit is stored inverted is inverted too.' : ''}`,
    syndromeWires('syndrome', 'word', matrix, inverted),
  )
  const corrects = correctable.length > 0
  return {
    method: corrects
      ? 'It compares the syndrome with that of each correctable error, and flags any other.'
      : 'It flags any word that fails a parity check.',
    encoder: linearEncoder(codec),
    decoder: [syndrome, ...(corrects ? correction(codec) : detection(codec))],
  }
}

function detection({ dataPositions }: Codec): string[] {
  return [
    section(
      'Nothing is corrected.',
      `assign data = ${select('word', dataPositions)};`,
      "assign corrected = 1'b0;",
      'assign detected = |syndrome;',
    ),
  ]
}

function correction(codec: Codec & SyndromeCode): string[] {
  const { n, matrix, correctable, dataPositions } = codec
  const rows = matrix.checkPositions.length
  const shortcut = statusFromSyndrome(codec)
  const holdsData = new Set(dataPositions)
  const patterns = shortcut
    ? correctable.filter((pattern) => pattern.some((bit) => holdsData.has(bit)))
    : correctable
  const patternsAt = range(n).map((): number[] => [])
  patterns.forEach((pattern, index) => pattern.forEach((position) => patternsAt[position].push(index)))
  const matches = patterns.map((pattern) => `syndrome == ${literal(rows, syndromeOf(matrix, pattern))}`)
  const remarks = patterns.map((pattern) => `${pattern.length > 1 ? 'bits' : 'bit'} ${pattern.join(', ')}`)
  const causes = dataPositions.map((position) => patternsAt[position])
  const flip = causes.every(({ length }) => length === 1)
    ? wire('flip', causes.length, select('match', causes.flat()))
    : wires(
        'flip',
        causes.map((indices) => anyOf('match', indices)),
      )
  const stored = select('word', dataPositions)
  const status =
    shortcut ??
    section(
      'Any other error is flagged.',
      'assign corrected = |match;',
      'assign detected = (|syndrome) & ~corrected;',
    )
  if (patterns.length === 0)
    return [section('No correctable error touches the data.', `assign data = ${stored};`), status]
  return [
    section(
      `One bit for each correctable error${shortcut ? ' that touches the data' : ''}.`,
      wires('match', matches, remarks),
    ),
    section(
      'A data bit is inverted if the error that matches includes it.',
      flip,
      `assign data = ${stored} ^ flip;`,
    ),
    status,
  ]
}

/** The flags without the comparators, if the correctable syndromes are all of them, or those of odd parity. */
function statusFromSyndrome({ matrix, correctable }: SyndromeCode): string | undefined {
  const rows = matrix.checkPositions.length
  if (correctable.length === 2 ** rows - 1)
    return section(
      'Every syndrome is that of a correctable error.',
      'assign corrected = |syndrome;',
      "assign detected = 1'b0;",
    )
  if (correctable.length !== 2 ** (rows - 1)) return undefined
  if (correctable.some((pattern) => popCount(syndromeOf(matrix, pattern)) % 2 === 0)) return undefined
  return section(
    'Every syndrome of odd weight counts as corrected, and the others are flagged.',
    'assign corrected = ^syndrome;',
    'assign detected = (|syndrome) & ~corrected;',
  )
}
