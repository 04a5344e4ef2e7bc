import { expect, it } from 'vitest'
import { mapGeometry } from '@shared/memory/map-geometry'
import { parseScenario } from '@shared/scenario/parse'
import { dram } from '../../support/dram'
import { reference, sourceOf } from '../../support/simulate'

const geometryOf = (scenario) => mapGeometry(parseScenario(sourceOf(scenario)))
const memory = { technology: 'sram', words: 16, wordsPerRow: 4, interleave: 2 }
const module = (more) =>
  dram({ upsetRate: '1e-9 /bit/day' }, { memory: { banks: 2, rows: 2, ranks: 2, ...more } })

it.each([
  ['one array', { ...reference('at-once'), memory }, 1, 16 * 72, 16 * 64],
  ['two parts', { ...reference('split-parts'), memory }, 2, 16 * 39, 16 * 32],
  ['a module', module({}), 72, 8 * 18 * 256, 8 * 16 * 256],
  ['on-die ECC', module({ onDieEcc: true }), 72, 8 * 18 * 272, 8 * 16 * 256],
])('gives each bit of %s one cell, in one pane', (_name, scenario, panes, bits, dataBits) => {
  const geometry = geometryOf(scenario)
  const found = { bits: 0, dataBits: 0, misplaced: 0 }
  for (let row = -1; row <= geometry.rows; row++) {
    for (let column = -1; column <= geometry.columns; column++) {
      const cell = geometry.cellAt(row, column)
      if (!cell) continue
      const place = geometry.placeOf(cell.word, cell.bit)
      const holders = geometry.panes.filter(
        ({ top, left, rows, columns }) =>
          row >= top && row < top + rows && column >= left && column < left + columns,
      )
      found.bits++
      found.dataBits += Number(cell.isData)
      found.misplaced += Number(place.row !== row || place.column !== column || holders.length !== 1)
    }
  }
  expect(geometry.panes).toHaveLength(panes)
  expect(found).toEqual({ bits, dataBits, misplaced: 0 })
})
