import { type Detail, formatNumber } from '@shared/base/numbers/format'

/** The text may hold several lines. */
export type InputRow = [label: string, text: string]
export type OptionalRow = [label: string, text: string | false | 0 | undefined]

/** Inputs keep a digit more than estimates do. */
export const given: Detail = { extraDigits: 1 }

/** Leaves out the rows that have nothing to say. */
export function rowsOf(...rows: OptionalRow[]): InputRow[] {
  return rows.filter((row): row is InputRow => Boolean(row[1]))
}

export function lines(...items: (string | false | 0 | undefined)[]): string {
  return items.filter(Boolean).join('\n')
}

export function formatGiven(value: number): string {
  return formatNumber(value, given)
}

export function perBitDay(perHour: number): string {
  return `${formatGiven(perHour * 24)} per bit per day`
}
