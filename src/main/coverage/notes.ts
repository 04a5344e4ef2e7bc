import type { Codec } from '@shared/codes/contract/codec'
import type { CoverageRequest, CoverageRow } from '@shared/codes/coverage/result'

export function notesOn(
  { patch, oneWay, erasures }: CoverageRequest,
  codec: Codec,
  rows: CoverageRow[],
): string[] {
  const has = (kind: CoverageRow['kind']): boolean => rows.some((row) => row.kind === kind)
  const notes = [
    codec.dataDependent && 'The outcome depends on the data, so every row is sampled over random data.',
    erasures && !codec.usesErasures && 'This decoder does not read erasure flags, so they change nothing.',
    (patch || has('clusters')) &&
      !codec.grid &&
      'This code has no grid, so its bits are taken to lie in one row.',
    oneWay &&
      (patch || rows.some(({ kind }) => kind !== 'flips')) &&
      'Only the ones under a pattern flip, so an error may be smaller than its row says.',
    ...(codec.cautions ?? []),
  ]
  return notes.filter((note) => typeof note === 'string')
}
