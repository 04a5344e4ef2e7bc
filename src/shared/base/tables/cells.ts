import Papa from 'papaparse'
import { InputError } from '../errors/input-error'
import { splitNumber } from '../units/number'

const GROUPED_BY_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}(?![\d.,])/
const GROUPED_BY_POINT = /^[+-]?[1-9]\d{0,2}\.\d{3}$/
const DECIMAL_COMMA = /^[+-]?\d+,\d+(?![\d.,])/

export const DELIMITERS = ['\t', ';', ',', ' ']

export function splitCells(text: string, delimiter: string): string[] {
  const [cells = []] = Papa.parse<string[]>(text, { delimiter }).data
  return cells.map((cell) => cell.trim())
}

/** Whether a cell is meant as a number, be it ambiguous or too large. */
export function isNumeric(cell: string): boolean {
  try {
    return splitNumber(cell)?.rest === ''
  } catch {
    return /^[\d.,e+-]+$/i.test(cell)
  }
}

export function isAllNumbers(cells: string[]): boolean {
  return cells.length > 1 && cells.every(isNumeric)
}

/** Reads the numbers of one table, where one sure decimal comma settles what `1,500` means. */
export function cellReader(cells: string[]): (cell: string, line: number) => number {
  const sure = (cell: string): boolean =>
    DECIMAL_COMMA.test(cell) && (!GROUPED_BY_COMMA.test(cell) || /e/i.test(cell))
  const decimalCommas = cells.some(sure)
  return (cell, line) => {
    try {
      if (decimalCommas && GROUPED_BY_POINT.test(cell))
        throw new InputError(
          `"${cell}" is ambiguous in a table with decimal commas. Write it without the point.`,
        )
      const number = splitNumber(decimalCommas && DECIMAL_COMMA.test(cell) ? cell.replace(',', '.') : cell)
      if (number?.rest !== '') throw new InputError(`Expected a number, not "${cell.slice(0, 40)}".`)
      return number.value
    } catch (error) {
      throw error instanceof InputError ? new InputError([{ line, message: error.message }]) : error
    }
  }
}
