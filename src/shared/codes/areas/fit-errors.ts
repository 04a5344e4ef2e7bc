import { type ParityCheck, syndromeOf } from '../linear/parity-check'
import type { Pattern } from '../patterns/pattern-set'
import { type AreaErrors, type ErrorControl, type PatternList, patternsBySize } from './area-errors'

/** Every pattern is listed and tried, and each one to correct takes a place in a table. */
export const MAX_PATTERNS = 100_000

export interface Fit {
  /** As much of what was asked as the matrix can do. Earlier entries and smaller sizes go first. */
  readonly control: ErrorControl
  /** The patterns of `control.correct`, each once, with ascending bits. */
  readonly correctable: readonly Pattern[]
  /** Why that is not all that was asked, as a sentence. */
  readonly fault?: string
}

export interface FittedMatrix extends Fit {
  readonly matrix: ParityCheck
}

/**
 * Each pattern to correct needs a non-zero syndrome of its own, and each one to detect a non-zero syndrome that
 * is none of those: conditions 2 and 3 of Saiz-Adalid et al.
 */
export function fitErrors(matrix: ParityCheck, asked: ErrorControl): Fit {
  const corrected = new Map<number, Pattern>([[0, []]])
  let tried = 0
  let fault: string | undefined

  /** Takes all of the patterns, or none and says why. */
  function admit(patterns: PatternList, goal: keyof ErrorControl): string | undefined {
    if (tried + patterns.count > MAX_PATTERNS) return `It lists more than ${MAX_PATTERNS} error patterns.`
    tried += patterns.count
    const added: number[] = []
    let clash: string | undefined
    patterns.forEach((bits) => {
      if (clash) return
      const pattern = [...bits].sort((a, b) => a - b)
      const syndrome = syndromeOf(matrix, pattern)
      const owner = corrected.get(syndrome)
      if (owner) {
        if (owner.join() !== pattern.join()) clash = describeClash(pattern, goal, owner)
      } else if (goal === 'correct') {
        corrected.set(syndrome, pattern)
        added.push(syndrome)
      }
    })
    if (clash) for (const syndrome of added) corrected.delete(syndrome)
    return clash
  }

  function fit(errors: AreaErrors, goal: keyof ErrorControl): AreaErrors[] {
    let size = 0
    for (const patterns of patternsBySize(errors, matrix.columns.length)) {
      const refusal = admit(patterns, goal)
      fault ??= refusal
      if (refusal) return errors.kind === 'shape' || size === 0 ? [] : [{ ...errors, size }]
      size++
    }
    return [errors]
  }

  const correct = asked.correct.flatMap((errors) => fit(errors, 'correct'))
  const detect = asked.detect.flatMap((errors) => fit(errors, 'detect'))
  return { control: { correct, detect }, correctable: [...corrected.values()].slice(1), fault }
}

function describeClash(pattern: Pattern, goal: keyof ErrorControl, owner: Pattern): string {
  const subject = `An error in ${nameBits(pattern)} cannot be ${goal}ed`
  if (owner.length === 0) return `${subject}: its syndrome is zero, as that of no error is.`
  return `${subject}: it has the same syndrome as one in ${nameBits(owner)}, which is to be corrected.`
}

function nameBits(pattern: Pattern): string {
  if (pattern.length === 1) return `bit ${pattern[0]}`
  return `bits ${pattern.slice(0, -1).join(', ')} and ${pattern.at(-1)}`
}
