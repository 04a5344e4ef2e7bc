import { popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'

/** The columns must differ. A pair or a byte error is seen unless its syndrome is zero or a column. */
export function isSecDedS4ed(columns: readonly number[]) {
  const harmful = new Set([0, ...columns])
  const masks = range(16).filter((mask) => popCount(mask) > 1)
  for (let at = 0; at < columns.length; at += 4) {
    const byte = columns.slice(at, at + 4)
    for (const mask of masks.filter((bits) => bits < 1 << byte.length))
      if (harmful.has(byte.reduce((sum, column, i) => ((mask >> i) & 1 ? sum ^ column : sum), 0)))
        return false
  }
  const seesPairs =
    columns.every((column) => popCount(column) % 2) ||
    columns.every((a) => columns.every((b) => a === b || !harmful.has(a ^ b)))
  return harmful.size === columns.length + 1 && seesPairs
}
