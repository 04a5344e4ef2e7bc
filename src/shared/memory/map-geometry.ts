import { range } from '@shared/base/math/combinations'
import type { Dram } from './dram'
import { type Build, type Organisation, organise } from './organisation'

export interface Place {
  row: number
  column: number
}

/** A rectangle of cells. */
export interface Area {
  top: number
  left: number
  rows: number
  columns: number
}

/** A part, or a bank of a DRAM device. */
export interface Pane extends Area {
  label: string
}

/** All the parts of a memory, laid out on one sheet. */
export interface MapGeometry {
  rows: number
  columns: number
  panes: Pane[]
  words: number
  /** The bits of one word. Under on-die ECC, a word is all that shares the devices' own words. */
  wordBits: number
  cellAt(row: number, column: number): { word: number; bit: number; isData: boolean } | undefined
  placeOf(word: number, bit: number): Place
}

/** The gap between two parts, as a share of the first one's width, so that it shows at any size. */
const GAP_SHARE = 1 / 16
const LEAST_GAP = 2

export function mapGeometry(build: Build<unknown>): MapGeometry {
  return geometryOf(organise(build))
}

export function geometryOf({ codec, space, parts, dram }: Organisation): MapGeometry {
  const firstWidth = parts[0].plane.columns
  const secondLeft = firstWidth + Math.max(LEAST_GAP, Math.ceil(firstWidth * GAP_SHARE))
  const placed = parts.map(({ plane }, index) => ({ plane, left: index * secondLeft }))
  const last = placed[placed.length - 1]
  const [data, inLast] = [new Set(codec.dataPositions), new Set(last.plane.bits)]
  const labels = parts.length > 1 ? ['Data part', 'Check part'] : ['Array']
  return {
    rows: Math.max(...parts.map(({ plane }) => plane.rows)),
    columns: last.left + last.plane.columns,
    panes: dram
      ? banksOf(dram)
      : placed.map(({ plane: { rows, columns }, left }, index) => ({
          label: labels[index],
          left,
          top: 0,
          rows,
          columns,
        })),
    words: space.words,
    wordBits: codec.n,
    cellAt(row, column) {
      const { plane, left } = column >= last.left ? last : placed[0]
      const word = plane.wordAt(row, column - left)
      if (word < 0) return undefined
      const bit = plane.bitAt(row, column - left)
      return { word, bit, isData: data.has(bit) }
    },
    placeOf(word, bit) {
      const { plane, left } = inLast.has(bit) ? last : placed[0]
      return { row: plane.rowOf(word, bit), column: left + plane.columnOf(word, bit) }
    },
  }
}

/** Devices go across, and ranks and their banks down. */
function banksOf({ module: { ranks, banks, devices, rows }, pitch, device }: Dram): Pane[] {
  return range(ranks * banks).flatMap((down) =>
    range(devices).map((across) => ({
      label: `Device ${across}, ${ranks > 1 ? `rank ${Math.floor(down / banks)}, ` : ''}bank ${down % banks}`,
      left: across * pitch,
      top: down * rows,
      rows,
      columns: device.columns,
    })),
  )
}
