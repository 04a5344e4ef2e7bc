import { range } from '@shared/base/math/combinations'
import { assertSize } from './common/limits'
import { bitAt, refuseLine, type WrittenMatrix } from './common/written-matrix'

interface Entry {
  value: number
  line: number
}

/** It starts with two sizes, which no row of zeros and ones looks like. */
export function isAlist(text: string): boolean {
  return (
    /^\s*[1-9]\d{0,5}[ \t]+[1-9]\d{0,5}[ \t]*\n\s*\d+[ \t]+\d+[ \t]*\n[\d\s]*$/.test(text) &&
    /[2-9]/.test(text)
  )
}

/**
 * MacKay's format: the sizes, the largest weights, every weight, then the places of the ones, counted from 1, for
 * each column and again for each row. Zeros pad the lists. Some tools write the rows first.
 */
export function readAlist(text: string): WrittenMatrix {
  const entries = text
    .split('\n')
    .flatMap((line, index) =>
      (line.match(/\d+/g) ?? []).map((word) => ({ value: Number(word), line: index + 1 })),
    )
  const sizes = [entries[0].value, entries[1].value]
  const width = Math.max(...sizes)
  assertSize(Math.min(...sizes), width)
  const listsStart = 4 + sizes[0] + sizes[1]
  const weights = entries.slice(4, listsStart)
  const places = entries.slice(listsStart).filter(({ value }) => value > 0)
  const expected = weights.reduce((sum, { value }) => sum + value, 0)
  if (weights.length < listsStart - 4 || places.length !== expected) {
    refuseLine(
      entries.at(-1)!.line,
      `The weights of this alist call for ${expected} places of ones, but it lists ${places.length}.`,
    )
  }
  const lists = weights.map(({ value }) => places.splice(0, value))
  const halves = [lists.slice(0, sizes[0]), lists.slice(sizes[0])]
  const [columns, rows] = sizes[0] === width ? halves : halves.reverse()
  assertMirrored(rows, columns, 'Row', 'column')
  assertMirrored(columns, rows, 'Column', 'row')
  return {
    rows: range(rows.length).map((row) => ({
      bits: rows[row].reduce((bits, { value }) => bits | bitAt(value - 1), 0n),
      line: (rows[row][0] ?? weights.at(-1)).line,
    })),
    width,
    covers: 'word',
    order: 'lsb-first',
  }
}

function assertMirrored(lists: Entry[][], others: Entry[][], noun: string, otherNoun: string): void {
  lists.forEach((list, index) => {
    const stray = list.find(({ value }) => !others[value - 1]?.some((entry) => entry.value === index + 1))
    if (!stray) return
    const fault =
      stray.value > others.length ? `but there are only ${others.length}` : 'which does not list it'
    refuseLine(stray.line, `${noun} ${index + 1} lists ${otherNoun} ${stray.value}, ${fault}.`)
  })
}
