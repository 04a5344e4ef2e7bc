import { InputError } from '@shared/base/errors/input-error'
import { assertSize } from './limits'
import { type Literal, wideLiterals } from './literals'
import { type MaskedParity, readParities } from './masked-parities'
import { refuseUnclearInversion, type Statement } from './source-text'
import {
  bitAt,
  bitLength,
  commonWidth,
  type ImportOptions,
  refuseLine,
  type WrittenMatrix,
} from './written-matrix'

/** A mask for each row, in Verilog or C: as `^(data & mask)` statements, or as a bare list. */
export function readMasks(statements: Statement[], options: ImportOptions): WrittenMatrix {
  const told = options.inverted !== undefined
  const { parities, inversion } = readParities(statements, told)
  const rows: MaskedParity[] = parities.length > 0 ? parities : listedMasks(statements, told)
  if (rows.length === 0) throw new InputError('The file holds no masks.')
  const width = widthOf(rows)
  assertSize(rows.length, width)
  const targets = rows.flatMap(({ target }) => target?.index ?? [])
  if (targets.length < rows.length) return { rows, width, inversion, order: 'msb-first' }

  const repeated = rows.find((_, row) => targets.indexOf(targets[row]) < row)
  if (repeated)
    refuseLine(
      repeated.line,
      'An earlier mask has the same bit number. Expected one encoder or one decoder in a file.',
    )
  rows.sort((a, b) => a.target!.index - b.target!.index)
  const checks = rows.map(({ target }) => target!.index)
  const inWord = rows.every(({ target }) => target!.inOperand)
  if (!inWord && checks.every((check, row) => check === checks[0] + row) && checks[0] <= 1)
    return { rows, width, inversion, order: 'msb-first' }

  const unplaced = !inWord && rows.find(({ bits, target }) => bitLength(bits) > target!.index)
  if (unplaced)
    refuseLine(
      unplaced.line,
      'This check bit lies among the data bits, whose places the masks do not give. Write masks over the whole word.',
    )
  const n = Math.max(...checks.map((check) => check + 1), ...rows.map(({ bits }) => bitLength(bits)))
  assertSize(rows.length, n)
  const whole = rows.map((row, at) => ({ ...row, bits: row.bits | bitAt(checks[at]) }))
  return { rows: whole, width: n, covers: 'word', checks, inversion }
}

function listedMasks(statements: Statement[], inversionIsTold: boolean): Literal[] {
  return statements.flatMap(({ text, line }) => {
    if (text.includes('==')) return []
    const masks = wideLiterals(text, line)
    const isConstant = masks.length === 1 && /(?:inv|flip|polarity)\w*\s*=?\s*\S+$|\^/i.test(text.slice(-400))
    if ((isConstant || text.includes('~')) && !inversionIsTold) refuseUnclearInversion(line)
    return isConstant ? [] : masks
  })
}

function widthOf(masks: Literal[]): number {
  const sized = masks.flatMap(({ width, line }) => (width === undefined ? [] : { width, line }))
  if (sized.length === masks.length) return commonWidth(sized, 'bits')
  return masks.reduce((widest, { bits }) => Math.max(widest, bitLength(bits)), 0)
}
