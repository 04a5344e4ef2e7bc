import { formatPercent } from '@shared/base/numbers/format'
import { codeLabel } from '@shared/codes/catalogue/label'
import { createCode, families } from '@shared/codes/catalogue/registry'
import { summarizeCode } from '@shared/codes/catalogue/summary'
import { matrixListing } from '@shared/codes/matrices/matrix-listing'
import { capitalized } from '@shared/studies/present/cells'
import { type Block, listing, type Section } from '../document/model'

/** What each code is, what it guarantees, and where it was published. */
export function codeSection(specs: string[]): Section {
  const rows = [...new Set(specs)].map((spec) => {
    const { family, n, k, overhead, guarantees } = summarizeCode(createCode(spec))
    const { title, source } = families.find(({ name }) => name === family)!
    return [
      `${codeLabel(spec)}\n${title}`,
      `(${n}, ${k})\n${formatPercent(overhead)}`,
      guarantees.map(capitalized).join('\n') || 'None',
      source ?? '–',
    ]
  })
  return {
    heading: rows.length > 1 ? 'The codes' : 'The code',
    blocks: [
      { kind: 'table', columns: ['Code', '(n, k)\nOverhead', 'Guarantees', 'Source'], rows },
      ...[...new Set(specs)].flatMap(matrixBlocks),
    ],
  }
}

function matrixBlocks(spec: string): Block[] {
  const matrix = matrixListing(spec)
  return matrix ? listing(matrix.caption, matrix.text) : []
}
