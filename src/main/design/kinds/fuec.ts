import { InputError, requireWhole } from '@shared/base/errors/input-error'
import { range } from '@shared/base/math/combinations'
import { type ErrorControl, spanOf } from '@shared/codes/areas/area-errors'
import { parseAreaErrors } from '@shared/codes/areas/area-errors-text'
import { MAX_COLUMNS } from '@shared/codes/linear/columns-text'
import type { Driver, Findings, GoalOf } from '../driver/driver'
import { designForErrors, MOST_CHECK_BITS } from './error-sets'

const PREFERENCES = ['first', 'lightest-matrix', 'lightest-row']

export async function designFuec(goal: GoalOf<'fuec'>, driver: Driver): Promise<Findings> {
  const { k, checkBits, correct, detect = 'none', prefer = 'first' } = goal
  requireWhole('The number of data bits', k, 1, MAX_COLUMNS - MOST_CHECK_BITS)
  if (checkBits !== undefined) requireWhole('The number of check bits', checkBits, 1, MOST_CHECK_BITS)
  if (!PREFERENCES.includes(prefer))
    throw new InputError(`The preference must be one of ${PREFERENCES.join(', ')}, not "${prefer}".`)
  const most = checkBits ?? MOST_CHECK_BITS
  const control = { correct: parseAreaErrors(correct, k + most), detect: parseAreaErrors(detect, k + most) }
  if (control.correct.length + control.detect.length === 0)
    throw new InputError('Name some errors to correct or to detect, such as flips1+burst2@0-7.')
  const least = checkBits ?? Math.max(1, shortestWord(control) - k)
  return designForErrors(
    { name: goal.kind, k, sizes: range(most - least + 1, least), prefer, controlAt: () => control },
    driver,
  )
}

/** The fewest bits that hold every area and every error. */
function shortestWord({ correct, detect }: ErrorControl): number {
  return Math.max(
    ...[...correct, ...detect].map((errors) => (errors.area ? errors.area.last + 1 : spanOf(errors))),
  )
}
