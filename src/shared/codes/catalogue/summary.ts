import type { Code } from '../contract/codec'
import { describeGuarantees } from '../contract/describe-guarantee'
import type { Family } from '../contract/family'
import { describeParameters, type Parameter } from '../contract/parameters'
import { createCode } from './registry'

/** A code as plain data, for lists. */
export interface CodeSummary {
  spec: string
  family: string
  n: number
  k: number
  /** Check bits per data bit. */
  overhead: number
  /** As phrases. */
  guarantees: string[]
  cautions: string[]
  dataDependent: boolean
  usesErasures: boolean
  /** How many symbols a word has, for a code over symbols. */
  symbols?: number
  grid?: { rows: number; columns: number }
}

export interface FamilySummary extends Pick<Family, 'title' | 'summary' | 'source'> {
  family: string
  parameters: Parameter[]
  codes: CodeSummary[]
}

export function summarizeCode({ spec, family, codec }: Code): CodeSummary {
  const { n, k, grid } = codec
  return {
    spec,
    family,
    n,
    k,
    overhead: (n - k) / k,
    guarantees: describeGuarantees(codec.guarantees),
    cautions: [...(codec.cautions ?? [])],
    dataDependent: codec.dataDependent,
    usesErasures: codec.usesErasures ?? false,
    symbols: codec.symbols?.length,
    grid: grid && { rows: grid.rows, columns: grid.columns },
  }
}

/** A family with its ready codes, or with the given ones. */
export function summarizeFamily(family: Family, specs = family.catalogue): FamilySummary {
  const { name, title, summary, source } = family
  const codes = specs.map((spec) => summarizeCode(createCode(spec)))
  return { family: name, title, summary, source, parameters: describeParameters(family), codes }
}
