import { range } from '@shared/base/math/combinations'
import type { Codec, Grid } from '@shared/codes/contract/codec'

const BITS_A_ROW = 32
const BITS_A_PAGE = 320
/** A grid is drawn whole for as long as the page stays quick. */
const CELLS_A_GRID_PAGE = 2048

export interface WordLayout {
  /** The codeword bit in each cell. A grid may have empty cells. */
  rows: (number | undefined)[][]
  /** The bits that begin a symbol, or a byte. */
  groupStarts: Set<number>
  rowsPerPage: number
  description: string
}

/** A word in its own grid, or else in rows of whole symbols or bytes. */
export function layOutWord({ n, grid, symbols }: Pick<Codec, 'n' | 'grid' | 'symbols'>): WordLayout {
  if (grid) return inGrid(grid)
  const inSymbols = new Set(symbols?.flat())
  const loose = range(n).filter((bit) => !inSymbols.has(bit))
  const bytes = range(Math.ceil(loose.length / 8)).map((byte) => loose.slice(8 * byte, 8 * byte + 8))
  const groups = [...(symbols ?? []), ...bytes]
  const rows: number[][] = []
  for (const group of groups) {
    const last = rows.at(-1)
    if (last && last.length + group.length <= BITS_A_ROW) last.push(...group)
    else rows.push([...group])
  }
  return {
    rows,
    groupStarts: new Set(groups.map((group) => group[0])),
    rowsPerPage: BITS_A_PAGE / BITS_A_ROW,
    description: symbols ? `in ${symbols.length} symbols` : 'from bit 0, in groups of 8',
  }
}

function inGrid({ rows, columns, cells }: Grid): WordLayout {
  const bitAt = new Map(cells.map((cell, bit) => [cell, bit]))
  return {
    rows: range(rows).map((row) => range(columns).map((column) => bitAt.get(row * columns + column))),
    groupStarts: new Set(),
    rowsPerPage: Math.ceil(CELLS_A_GRID_PAGE / columns),
    description: `in a grid of ${rows} × ${columns}`,
  }
}

/** The next bit in a direction, over any empty cells. Left and right run on into the next row. */
export function neighbour({ rows }: WordLayout, bit: number, down: number, across: number): number {
  if (across !== 0) {
    const bits = rows.flat().filter((cell) => cell !== undefined)
    return bits[bits.indexOf(bit) + across] ?? bit
  }
  const from = rows.findIndex((row) => row.includes(bit))
  const column = rows[from].indexOf(bit)
  const wanted = Math.max(0, Math.min(rows.length - 1, from + down))
  for (let row = wanted; rows[row]; row += Math.sign(down)) {
    const found = rows[row][Math.min(column, rows[row].length - 1)]
    if (found !== undefined) return found
  }
  return bit
}
