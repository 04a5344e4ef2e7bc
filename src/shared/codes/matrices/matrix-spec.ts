import { InputError } from '@shared/base/errors/input-error'
import { tidyAreaErrors } from '../areas/area-errors-text'
import { createCode } from '../catalogue/registry'
import { matrix as family } from '../families/matrix'
import { formatBitList } from '../families/matrix/bit-list'
import { type FlagRule, tidyName, usualCorrection, withCheckBits } from '../families/matrix/design'
import { formatColumns, parseColumns } from '../linear/columns-text'
import type { ParityCheck } from '../linear/parity-check'

export interface MatrixCode {
  matrix: ParityCheck
  /** Sets of errors, such as `flips1+burst2@0-7`. By default, single flips if the matrix can correct them. */
  correct?: string
  detect?: string
  /** The check bits that are stored inverted, as codeword bits. */
  inverted?: readonly number[]
  flag?: FlagRule
  name?: string
}

/** The canonical spec that holds a whole code. Throws `InputError` if the matrix cannot do what is asked. */
export function matrixSpec({ matrix, correct, detect, inverted = [], flag, name }: MatrixCode): string {
  const { checkPositions } = matrix
  const columns = formatColumns(withCheckBits(matrix.columns, checkPositions.length, checkPositions).columns)
  const unless = (usual: string, text = usual): string => (tidyAreaErrors(text) === usual ? '' : text)
  const settings = Object.entries({
    columns,
    checks: unless(formatBitList(parseColumns(columns).checkPositions), formatBitList(checkPositions)),
    inverted: unless('none', formatBitList(inverted)),
    correct: unless(usualCorrection(matrix), correct),
    detect: unless('none', detect),
    flag,
    name: name && tidyName(name),
  })
  const stated = settings.flatMap(([key, value]) => (value ? [[key, value]] : []))
  // The registry would say the same, around a spec that the user never wrote.
  const obstacle = family.obstacle!(family.parameters.parse(Object.fromEntries(stated)))
  if (obstacle) throw new InputError(obstacle.reason)
  return createCode(`${family.name}:${stated.map((setting) => setting.join('=')).join(',')}`).spec
}
