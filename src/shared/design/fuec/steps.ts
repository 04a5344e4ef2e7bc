import type { Pattern } from '@shared/codes/patterns/pattern-set'
import type { Problem } from './problem'
import type { Partials } from './syndrome-table'

/** The choice of one column, and the patterns whose last column it is. */
export interface Step {
  readonly bit: number
  readonly correct: Pattern[]
  readonly detect: Pattern[]
  readonly partials: Partials
  /** Whether the step before chose the column of a twin. */
  readonly followsTwin: boolean
  /** Whether the bits of all later steps are twins of this one. */
  readonly onlyTwinsLeft: boolean
  /** In later steps: the patterns to correct, and how many of them are single bits. */
  readonly correctLeft: number
  readonly singlesLeft: number
}

/** The bits that have a column come first, and then those whose column is zero. */
export function planSteps(problem: Problem, columns: readonly number[]): Step[] {
  const { twins } = problem
  const bits = [...problem.order].sort((a, b) => Number(!columns[a]) - Number(!columns[b]))
  const depthOf = new Int32Array(bits.length)
  bits.forEach((bit, depth) => (depthOf[bit] = depth))
  const [correct, detect] = [problem.correct, problem.detect].map((patterns) => {
    const byDepth = bits.map((): Pattern[] => [])
    for (const pattern of patterns)
      byDepth[pattern.reduce((last, bit) => Math.max(last, depthOf[bit]), 0)].push(pattern)
    return byDepth
  })

  const steps: Step[] = []
  let [correctLeft, singlesLeft] = [0, 0]
  for (let depth = bits.length - 1; depth >= 0; depth--) {
    const [bit, before, next] = [bits[depth], bits[depth - 1], steps.at(-1)]
    steps.push({
      bit,
      correct: correct[depth],
      detect: detect[depth],
      partials: {
        correct: new Int32Array(correct[depth].length),
        detect: new Int32Array(detect[depth].length),
      },
      followsTwin: depth > 0 && !columns[before] && twins[before] === twins[bit],
      onlyTwinsLeft: !next || (next.followsTwin && next.onlyTwinsLeft),
      correctLeft,
      singlesLeft,
    })
    correctLeft += correct[depth].length
    if (correct[depth].some(({ length }) => length === 1)) singlesLeft++
  }
  return steps.reverse()
}

/** Fills in the step's partial syndromes. Its own column must be zero. */
export function sumPartials(step: Step, columns: Int32Array): void {
  sum(step.correct, columns, step.partials.correct)
  sum(step.detect, columns, step.partials.detect)
}

function sum(patterns: readonly Pattern[], columns: Int32Array, syndromes: Int32Array): void {
  for (let i = 0; i < patterns.length; i++) {
    let syndrome = 0
    for (const bit of patterns[i]) syndrome ^= columns[bit]
    syndromes[i] = syndrome
  }
}
