import { range } from '@shared/base/math/combinations'
import type { ParityCheck } from '@shared/codes/linear/parity-check'

/** In pixels, with the gap to the next cell. */
export const CELL = 13
const WIDEST_BAND = 80
const BITS_PER_TICK = 8

export interface Band {
  columns: number
  ticks: { bit: number; x: number }[]
  /** SVG paths of the zeros, and of the ones in data and check columns. */
  paths: Record<'zero' | 'data' | 'check', string>
}

/** A matrix to draw. One that is too wide to read is cut into bands of nearly equal width. */
export function matrixBands({ columns, checkPositions }: ParityCheck): Band[] {
  const count = Math.ceil(columns.length / WIDEST_BAND)
  const width = BITS_PER_TICK * Math.ceil(columns.length / count / BITS_PER_TICK)
  return range(count).map((band) => {
    const first = band * width
    const shown = columns.slice(first, first + width)
    const paths = { zero: '', data: '', check: '' }
    shown.forEach((column, place) => {
      const one = checkPositions.includes(first + place) ? 'check' : 'data'
      for (const row of checkPositions.keys())
        paths[(column >>> row) & 1 ? one : 'zero'] +=
          `M${place * CELL} ${row * CELL}h${CELL - 1}v${CELL - 1}h${1 - CELL}z`
    })
    const ticks = range(Math.ceil(shown.length / BITS_PER_TICK)).map((tick) => ({
      bit: first + tick * BITS_PER_TICK,
      x: tick * BITS_PER_TICK * CELL,
    }))
    return { columns: shown.length, ticks, paths }
  })
}
