import { InputError } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { type AreaErrors, spanOf } from './area-errors'

const NONE = 'none'
/** The limit on patterns counts them whatever their weight, so this one bounds the work for each. */
export const MAX_SHAPE = 64
const TERM = /^(?:(flips|burst)([1-9]\d*)|shape(1|1[01]*1))(?:@(\d+)(?:-(\d+))?)?$/

/** In lower case, and without spaces. Those between two digits stay, to be refused and not misread. */
export function tidyAreaErrors(text: string): string {
  return text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '')
}

/**
 * Reads errors in a word of n bits, such as `flips1+burst2@0-7+shape101@8-15`, or `none`.
 * Throws `InputError` if the text is wrong.
 */
export function parseAreaErrors(text: string, n: number): AreaErrors[] {
  const tidy = tidyAreaErrors(text)
  return tidy === NONE ? [] : tidy.split('+').map((term) => parseTerm(term, n))
}

export function formatAreaErrors(list: readonly AreaErrors[]): string {
  return list.map(formatTerm).join('+') || NONE
}

function parseTerm(term: string, n: number): AreaErrors {
  const match = TERM.exec(term)
  if (!match) {
    throw new InputError(
      `"${term}" is not a set of errors. Write flipsN, burstN or a shape such as shape101, each with an optional area such as @0-7, and join them with +; or write ${NONE}.`,
    )
  }
  const [, kind, size, shape, from, to = from] = match
  if (shape && shape.length > MAX_SHAPE) {
    throw new InputError(`A shape may span at most ${MAX_SHAPE} bits, not ${shape.length}.`)
  }
  const [first, last] = from ? [Number(from), Number(to)] : [0, n - 1]
  if (first > last) throw new InputError(`The area of "${term}" runs backwards. Write @${to}-${from}.`)
  if (last >= n)
    throw new InputError(`The area of "${term}" is outside the word, whose bits are 0 to ${n - 1}.`)
  const errors: AreaErrors = shape
    ? { kind: 'shape', offsets: range(shape.length).filter((offset) => shape[offset] === '1') }
    : { kind: kind as 'flips' | 'burst', size: Number(size) }
  if (spanOf(errors) > last - first + 1) {
    throw new InputError(`"${term}" is wider than its area, which is bits ${first} to ${last}.`)
  }
  return from ? { ...errors, area: { first, last } } : errors
}

function formatTerm(errors: AreaErrors): string {
  const { kind, area } = errors
  const size =
    kind === 'shape'
      ? range(spanOf(errors))
          .map((offset) => (errors.offsets.includes(offset) ? 1 : 0))
          .join('')
      : errors.size
  return `${kind}${size}${area ? `@${area.first}-${area.last}` : ''}`
}
