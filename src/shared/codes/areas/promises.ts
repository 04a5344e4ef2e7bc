import { choose } from '@shared/base/math/combinations'
import { formatCount } from '@shared/base/numbers/format'
import type { Guarantee } from '../contract/guarantee'
import { countSilentPairs } from '../linear/silent-errors'
import { type AreaErrors, toErrorClass } from './area-errors'
import { fitErrors, type FittedMatrix } from './fit-errors'

/** What was asked, after what holds for flips anywhere in the word, whether that was asked or not. */
export function guaranteesOf(design: FittedMatrix): Guarantee[] {
  const n = design.matrix.columns.length
  const state = (promise: Guarantee['promise'], asked: readonly AreaErrors[], flips: number): Guarantee[] => {
    const classes = asked.map((errors) => toErrorClass(errors, n))
    const beyond = classes.filter((errors) => errors.kind !== 'flips' || errors.within)
    if (flips > 0) beyond.unshift({ kind: 'flips', count: flips })
    return beyond.map((errors) => ({ promise, errors }))
  }
  const corrected = correctedFlips(design)
  const detected = detectedFlips(design)
  return [
    ...state('corrects', design.control.correct, corrected),
    ...state('detects', design.control.detect, detected > corrected ? detected : 0),
  ]
}

export function cautionsOf(design: FittedMatrix): string[] {
  const silent = countSilentPairs(design)
  const pairs = choose(design.matrix.columns.length, 2)
  const cautions: string[] = []
  if (correctedFlips(design) === 0) cautions.push('It does not correct every single flipped bit.')
  if (silent > 0)
    cautions.push(
      `Of the ${formatCount(pairs)} pairs of flipped bits, ${formatCount(silent)} corrupt the data silently.`,
    )
  return cautions
}

function correctedFlips({ matrix, correctable }: FittedMatrix): number {
  const n = matrix.columns.length
  let flips = 0
  while (
    flips < n &&
    correctable.filter(({ length }) => length === flips + 1).length === choose(n, flips + 1)
  )
    flips++
  return flips
}

/** As many as can be shown within the limit on patterns, which is never fewer than were asked. */
function detectedFlips({ matrix, control }: FittedMatrix): number {
  const detect = [{ kind: 'flips', size: matrix.columns.length } as const]
  const [most] = fitErrors(matrix, { correct: control.correct, detect }).control.detect
  return most?.kind === 'flips' ? most.size : 0
}
