import { InputError } from '@shared/base/errors/input-error'
import { consecutiveRuns, range } from '@shared/base/math/combinations'

/** Reads bits of a word of n, such as `0+1+3` or `32-38`, in the order written. `key` names the list in messages. */
export function parseBitList(text: string, n: number, key: string): number[] {
  if (text.trim().toLowerCase() === 'none') return []
  const bits = text.split('+').flatMap((term) => {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(term.trim()) ?? []
    if (!(Number(first) <= Number(last)))
      throw new InputError(
        `Write ${key} as bits and rising ranges joined by +, such as 0+3+32-38, not "${text}".`,
      )
    if (Number(last) >= n)
      throw new InputError(`${key} names bit ${last}, but the word's bits are 0 to ${n - 1}.`)
    return range(Number(last) - Number(first) + 1, Number(first))
  })
  const twice = bits.find((bit, at) => bits.indexOf(bit) < at)
  if (twice !== undefined) throw new InputError(`${key} names bit ${twice} twice.`)
  return bits
}

/** In rising order, with runs as ranges. */
export function formatBitList(bits: readonly number[]): string {
  const runs = consecutiveRuns(bits.toSorted((a, b) => a - b))
  return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join('+') || 'none'
}
