import { type Bits, createBits, flipBit, getBit, setPositions } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import type { Codec } from '../contract/codec'
import type { ParityCheck } from '../linear/parity-check'
import { parityOf, section, select, wires } from './verilog'

/** The codeword of all-zero data, whose ones are the bits that are stored inverted. */
export function zeroCodeword(codec: Codec): Bits {
  const word = createBits(codec.n)
  codec.encode(createBits(codec.k), word)
  return word
}

/** The encoder of any systematic code that is linear over GF(2), but for inverted check bits. */
export function linearEncoder(codec: Codec): string[] {
  const { n, k, dataPositions } = codec
  const zero = zeroCodeword(codec)
  const sources = range(n).map((): number[] => [])
  const [data, word] = [createBits(k), createBits(n)]
  for (const bit of range(k)) {
    flipBit(data.fill(0), bit)
    codec.encode(data, word)
    for (const position of setPositions(word.map((bits, at) => bits ^ zero[at]))) sources[position].push(bit)
  }
  const stored = section(
    'The data are stored as they are.',
    `assign ${select('word', dataPositions)} = data;`,
  )
  const checks = checkPositionsOf(codec)
  if (checks.length === 0) return [stored]
  return [
    section(
      'Each check bit is the parity of some data bits.',
      wires(
        'checks',
        checks.map((at) => parityOf('data', sources[at], getBit(zero, at) === 1)),
      ),
      `assign ${select('word', checks)} = checks;`,
    ),
    stored,
  ]
}

export function checkPositionsOf({ n, dataPositions }: Codec): number[] {
  const holdsData = new Set(dataPositions)
  return range(n).filter((position) => !holdsData.has(position))
}

/** The places of the ones in a row of H. */
export function onesOfRow({ columns }: ParityCheck, row: number): number[] {
  return range(columns.length).filter((position) => (columns[position] >>> row) & 1)
}

/** Declares `name` as H times `signal`, with the rows in the mask `invertedRows` inverted. */
export function syndromeWires(name: string, signal: string, matrix: ParityCheck, invertedRows = 0): string {
  return wires(
    name,
    matrix.checkPositions.map((_, row) =>
      parityOf(signal, onesOfRow(matrix, row), ((invertedRows >>> row) & 1) === 1),
    ),
  )
}
