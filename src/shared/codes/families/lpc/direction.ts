import { range } from '@shared/base/math/combinations'
import { ADDRESSES, ODD, PLACES, syndromeAt } from '../../product/line'

/** What the four rows, or the four columns, say of the data. `syndromes` has theirs in its low 16 bits. */
export class Direction {
  private readonly lineData: Int32Array
  /** By line, syndrome, and the mask of crossing lines with a double error. */
  private readonly suspects: Int32Array

  /** `dataBit` numbers the data bit at a place in a line. */
  constructor(private readonly dataBit: (line: number, place: number) => number) {
    const cells = (line: number, places: number[]): number =>
      places.reduce((mask, place) => mask | this.dataAt(line, place), 0)
    this.lineData = Int32Array.from(range(4), (line) => cells(line, range(4)))
    this.suspects = Int32Array.from(range(1024), (at) =>
      cells(at >>> 8, suspectPlaces((at >>> 4) & 15, at & 15)),
    )
  }

  /** The data bit at a place in a line, as a mask: zero for a check bit. */
  dataAt(line: number, place: number): number {
    return place < 4 ? 1 << this.dataBit(line, place) : 0
  }

  /** The data bits of the lines that show any error. */
  damagedData(syndromes: number): number {
    let damaged = 0
    for (let line = 0; line < 4; line++) if (syndromeAt(syndromes, line) !== 0) damaged |= this.lineData[line]
    return damaged
  }

  /** The data bits that may be part of a double error. */
  suspectData(syndromes: number, crossingDoubles: number): number {
    const { suspects } = this
    return (
      suspects[((syndromes << 4) & 240) | crossingDoubles] |
      suspects[256 | (syndromes & 240) | crossingDoubles] |
      suspects[512 | ((syndromes >>> 4) & 240) | crossingDoubles] |
      suspects[768 | ((syndromes >>> 8) & 240) | crossingDoubles]
    )
  }
}

/**
 * AlgDE for one line. Three pairs of bits share its address, and a pair stands if each of its data bits lies on
 * a crossing double error. If no data bit stands, the pair is taken to be the parity bit and the addressed bit.
 */
function suspectPlaces(syndrome: number, crossingDoubles: number): number[] {
  if (syndrome === 0 || syndrome >= ODD) return []
  const stands = (place: number): boolean => place >= 4 || ((crossingDoubles >>> place) & 1) === 1
  const suspects = range(4).filter(
    (place) => ADDRESSES[place] !== syndrome && stands(place) && stands(PLACES[ADDRESSES[place] ^ syndrome]),
  )
  return suspects.length > 0 ? suspects : [PLACES[syndrome]]
}
