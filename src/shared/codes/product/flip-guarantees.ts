import type { Guarantee } from '../contract/guarantee'

export const CORRECTS_SQUARES: Guarantee = {
  promise: 'corrects',
  errors: { kind: 'patch', rows: 2, columns: 2 },
}

/** Corrects any `corrected` flips, and is never silently wrong for up to `detected`. */
export function flipGuarantees(corrected: number, detected: number): Guarantee[] {
  const corrects: Guarantee = { promise: 'corrects', errors: { kind: 'flips', count: corrected } }
  if (detected === corrected) return [corrects]
  return [corrects, { promise: 'detects', errors: { kind: 'flips', count: detected } }]
}
