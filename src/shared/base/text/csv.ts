import Papa from 'papaparse'

export type Cell = string | number | boolean | null | undefined

/** Text that a spreadsheet would run as a formula. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/

/** A table that spreadsheets open as it is: marked as UTF-8, and with no text that they would take for a formula. */
export function toCsv(rows: Cell[][]): string {
  return `\uFEFF${Papa.unparse(rows, { escapeFormulae: FORMULA })}\r\n`
}
