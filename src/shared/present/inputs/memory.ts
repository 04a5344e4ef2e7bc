import { countOf, formatBits, formatBytes, formatCount } from '@shared/base/numbers/format'
import type { Memory } from '@shared/memory/memory'
import { type InputRow, rowsOf } from './rows'

export function describeMemory(memory: Memory, n: number, k: number): InputRow[] {
  const { technology, words, wordsPerRow, interleave, spares, wordsPerRead = 1 } = memory
  const [data, stored] = [formatBytes((words * k) / 8), formatBits(words * n)]
  const dram = technology === 'dram' && memory
  const layout = [
    `${countOf(wordsPerRow, 'word')} per row`,
    interleave === 1 ? 'not interleaved' : `interleaved ${interleave} ways`,
    technology !== 'dram' &&
      memory.placement === 'tile' &&
      "each word a tile in the shape of its code's grid",
  ]
  return rowsOf(
    [
      'Memory',
      `${technology.toUpperCase()}, ${countOf(words, 'word')}: ${data} of data in ${stored} of cells`,
    ],
    [
      'Module',
      dram &&
        `${countOf(dram.ranks, 'rank')} of ${formatCount(dram.devices)} ×${dram.deviceWidth} devices, each with ` +
          `${countOf(dram.banks, 'bank')} of ${countOf(dram.rows, 'row')} and ${countOf(dram.columns, 'column')}`,
    ],
    ['On-die ECC', dram && (dram.onDieEcc ? 'A (136, 128) code, whose check bits come on top' : 'None')],
    ['Layout', layout.filter(Boolean).join(', ')],
    [
      'One read',
      (wordsPerRead > 1 || dram) &&
        `${countOf(wordsPerRead, 'word')}: ${formatBytes((wordsPerRead * k) / 8)} of data`,
    ],
    ['Spares', spares && countOf(spares, 'word')],
  )
}
