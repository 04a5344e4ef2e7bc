import { range } from '@shared/base/math/combinations'
import { countOf } from '@shared/base/numbers/format'
import type { Codec } from '@shared/codes/contract/codec'
import { describeGuarantee } from '@shared/codes/contract/describe-guarantee'
import type { Cluster } from '@shared/memory/plane'

export type Cells = Cluster['cells']

export function extentOf(cells: Cells): [rows: number, columns: number] {
  return [1 + Math.max(...cells.map(([row]) => row)), 1 + Math.max(...cells.map(([, column]) => column))]
}

export function cornerOf(cells: Cells): [top: number, left: number] {
  return [Math.min(...cells.map(([row]) => row)), Math.min(...cells.map(([, column]) => column))]
}

/** As a scenario writes it: rows of "X" and ".", with no margin. */
export function shapeOf(cells: Cells): string[] {
  const [[top, left], [rows, columns]] = [cornerOf(cells), extentOf(cells)]
  const marks = range(rows - top).map(() => Array<string>(columns - left).fill('.'))
  for (const [row, column] of cells) marks[row - top][column - left] = 'X'
  return marks.map((row) => row.join(''))
}

/** Sets the most flips in one word against what the code promises. */
export function judge(flips: number, { guarantees }: Codec): { safe: boolean; text: string } {
  const promises = guarantees.filter(
    ({ promise, errors }) => promise === 'corrects' && !('count' in errors && errors.count === 0),
  )
  const counts = promises.map(({ errors }) =>
    errors.within || errors.oneWay || !('count' in errors) ? 0 : errors.kind === 'flips' ? errors.count : 0,
  )
  const sure = Math.max(0, ...counts)
  const most = `Wherever it lands, one word gets at most ${countOf(flips, 'flip')}.`
  if (flips <= sure) return { safe: true, text: `${most} The code corrects any ${sure}.` }
  if (promises.length === 0) return { safe: false, text: `${most} The code promises to correct none.` }
  if (counts.every(Boolean)) return { safe: false, text: `${most} The code is sure to correct only ${sure}.` }
  const list = promises.map(describeGuarantee).join('; ')
  return { safe: false, text: `${most} Whether that is corrected depends on the pattern: the code ${list}.` }
}
