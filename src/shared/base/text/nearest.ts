import { distance } from 'fastest-levenshtein'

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
