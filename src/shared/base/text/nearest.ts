import { distance } from 'fastest-levenshtein'
import { InputError } from '../errors/input-error'

/** The candidate that `word` most likely misspells, ignoring case, or nothing if none is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined
  let fewestEdits = Infinity
  for (const candidate of candidates) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase())
    // With more than half of its letters changed, a word is another word.
    if (edits < fewestEdits && 2 * edits <= Math.max(word.length, candidate.length)) {
      best = candidate
      fewestEdits = edits
    }
  }
  return best
}

export function unknownName(noun: string, name: string, names: string[]): InputError {
  const suggestion = nearest(name, names)
  const hint = suggestion ? `Did you mean "${suggestion}"?` : `Expected one of ${names.join(', ')}.`
  return new InputError(`There is no ${noun} "${name}". ${hint}`)
}
