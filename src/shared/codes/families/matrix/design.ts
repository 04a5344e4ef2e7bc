import { InputError } from '@shared/base/errors/input-error'
import { parseAreaErrors } from '../../areas/area-errors-text'
import { fitErrors, type FittedMatrix } from '../../areas/fit-errors'
import { parseColumns } from '../../linear/columns-text'
import type { ParityCheck } from '../../linear/parity-check'
import { toSystematic } from '../../linear/systematic'
import { formatBitList, parseBitList } from './bit-list'

/** Which syndromes the decoder flags: all that it does not correct, or only those of even weight. */
export const FLAG_RULES = ['unmatched', 'even'] as const
export type FlagRule = (typeof FLAG_RULES)[number]

export interface MatrixText {
  file?: string
  columns?: string
  checks?: string
  inverted?: string
  correct?: string
  detect?: string
  flag?: FlagRule
  name?: string
}

export interface MatrixDesign extends FittedMatrix {
  readonly inverted: readonly number[]
}

export function readMatrixDesign({
  file,
  columns,
  checks,
  inverted,
  correct,
  detect,
}: MatrixText): MatrixDesign {
  if (file !== undefined)
    throw new InputError(`The file "${file}" cannot be read from here. Import it, or name it in a scenario.`)
  if (columns === undefined)
    throw new InputError('The matrix is missing. Write matrix:file=PATH, or matrix:columns=3.5.6.7.1.2.4.')
  const parsed = parseColumns(columns)
  const n = parsed.columns.length
  const matrix =
    checks === undefined
      ? parsed
      : withCheckBits(parsed.columns, parsed.checkPositions.length, parseBitList(checks, n, 'checks'))
  const asked = {
    correct: parseAreaErrors(correct ?? usualCorrection(matrix), n),
    detect: parseAreaErrors(detect ?? 'none', n),
  }
  const invertedBits = parseBitList(inverted ?? 'none', n, 'inverted')
  assertCheckBits(matrix, invertedBits)
  return { matrix, inverted: invertedBits, ...fitErrors(matrix, asked) }
}

/** Single flips, if the matrix tells them all apart. */
export function usualCorrection({ columns }: ParityCheck): string {
  return new Set([0, ...columns]).size > columns.length ? 'flips1' : 'none'
}

/** The systematic form, with these check bits, of a matrix whose rows are independent. */
export function withCheckBits(
  columns: readonly number[],
  rows: number,
  checks: readonly number[],
): ParityCheck {
  if (checks.length !== rows)
    throw new InputError(`checks must name ${rows} bits, one for each row, not ${checks.length}.`)
  const matrix = toSystematic(columns, rows, checks)
  if ('columns' in matrix && checks.every((bit) => matrix.checkPositions.includes(bit))) return matrix
  throw new InputError(
    `Bits ${formatBitList(checks)} cannot be the check bits: one of their columns is zero or a sum of the others.`,
  )
}

export function assertCheckBits({ checkPositions }: ParityCheck, inverted: readonly number[]): void {
  const stray = inverted.find((bit) => !checkPositions.includes(bit))
  if (stray === undefined) return
  throw new InputError(
    `Bit ${stray} holds data, and only check bits can be inverted. Give inverted as bits of the word, among ${formatBitList(checkPositions)}.`,
  )
}

const LONGEST_NAME = 32

/** Without the characters that would end a value in a spec, or need quoting in a shell. */
export function tidyName(name: string): string {
  const plain = name.trim().replace(/[^\p{L}\p{N}_.-]+/gu, '-')
  return [...plain].slice(0, LONGEST_NAME).join('')
}
