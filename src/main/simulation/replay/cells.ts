import { getBit } from '@shared/base/math/bits'
import type { MapGeometry } from '@shared/memory/map-geometry'
import { CELL_STATES, type CellState, type Frame, type FrameCells, MOST_CELLS } from '@shared/results/frame'
import { endOf } from '../fate/word-fate'
import { isTransient } from '../faults/fault'
import { isOver, type Moment, wordState, writtenAt } from './moment'

/** A word costs in proportion to its length, so fewer long ones are looked at. */
const MOST_BITS_READ = 2e8

/** The marked cells, worst first. Healthy cells that are flagged show only in damaged words and the chosen one. */
export function markedCells(
  moment: Moment,
  geometry: MapGeometry,
  chosen?: number,
): Pick<Frame, 'cells' | 'omittedCells'> {
  const { words, skippedCells } = wordsToShow(moment, chosen)
  const byState = CELL_STATES.map((): number[] => [])
  for (const word of words) {
    for (const [bit, state] of statesIn(moment, word)) {
      const { row, column } = geometry.placeOf(word, bit)
      byState[CELL_STATES.indexOf(state)].push(row, column)
    }
  }
  const cells: FrameCells = { row: [], column: [], state: [] }
  let omittedCells = skippedCells
  for (let state = byState.length - 1; state >= 0; state--) {
    const places = byState[state]
    for (let index = 0; index < places.length; index += 2) {
      if (cells.state.length === MOST_CELLS) omittedCells++
      else {
        cells.row.push(places[index])
        cells.column.push(places[index + 1])
        cells.state.push(state)
      }
    }
  }
  return { cells, omittedCells }
}

/** Words that are still damaged come before those that have been mended. */
function wordsToShow(moment: Moment, chosen?: number): { words: Set<number>; skippedCells: number } {
  const { mission, from, now, failure } = moment
  const { model } = mission
  const most = Math.min(MOST_CELLS, MOST_BITS_READ / model.codec.n)
  const words = new Set([failure?.word, chosen].filter((word) => word !== undefined))
  for (const { box } of mission.regions)
    if (model.space.sizeOf(box) === 1) words.add(model.space.wordIn(box, 0))
  let skippedCells = 0
  const show = ({ word, bits }: { word: number; bits: readonly number[] }): void => {
    if (words.size < most) words.add(word)
    else if (!words.has(word)) skippedCells += bits.length
  }
  const mended = []
  for (const fault of mission.damaged.all()) {
    if (fault.at > now) continue
    const end = endOf(model, fault)
    if (!isOver(moment, end)) show(fault)
    else if (end > from) mended.push(fault)
  }
  mended.forEach(show)
  return { words, skippedCells }
}

function statesIn(moment: Moment, word: number): Map<number, CellState> {
  const { reader, codec } = moment.mission.model
  const { present, gone } = wordState(moment, word)
  const states = new Map<number, CellState>()
  for (const { bits } of gone) for (const bit of bits) states.set(bit, 'corrected')
  reader.shows(word, present, writtenAt(moment, word))
  const wrong = present
    .flatMap(({ bits }) => bits)
    .filter((bit) => getBit(reader.stored, bit) !== getBit(reader.written, bit))
  for (const bit of wrong) states.set(bit, 'upset')
  for (const { bits, kind } of present)
    if (!isTransient(kind)) for (const bit of bits) states.set(bit, 'stuck')
  const flags = reader.sensor?.sense(word, present, reader.written, reader.stored)
  for (let bit = 0; flags && bit < codec.n; bit++) if (getBit(flags, bit)) states.set(bit, 'erasure')
  if (moment.failure?.word === word) for (const bit of wrong) states.set(bit, moment.failure.kind)
  return states
}
