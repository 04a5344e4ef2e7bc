import { InputError } from '@shared/base/errors/input-error'
import { parseAreaErrors } from '../../areas/area-errors-text'
import { fitErrors, type FittedMatrix } from '../../areas/fit-errors'
import { parseColumns } from '../../linear/columns-text'
import { EXAMPLE, type PresetName, PRESETS } from './presets'

export interface DesignText {
  preset?: PresetName
  columns?: string
  correct?: string
  detect?: string
}

export function readDesign({ preset, columns, correct, detect }: DesignText): FittedMatrix {
  if (preset && columns !== undefined)
    throw new InputError('A preset has its own matrix. Give preset or columns, not both.')
  const ready = preset ? PRESETS[preset] : EXAMPLE
  const usual = columns === undefined ? ready : { columns, correct: 'flips1', detect: 'none' }
  const matrix = parseColumns(usual.columns)
  const n = matrix.columns.length
  const asked = {
    correct: parseAreaErrors(correct ?? usual.correct, n),
    detect: parseAreaErrors(detect ?? usual.detect, n),
  }
  return { matrix, ...fitErrors(matrix, asked) }
}
