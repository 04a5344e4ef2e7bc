import { range } from '@shared/base/math/combinations'
import { codeLabel } from '../catalogue/label'
import { createCode } from '../catalogue/registry'
import { formatBitList } from '../families/matrix/bit-list'
import { usualCorrection } from '../families/matrix/design'
import { SyndromeCodec } from '../linear/syndrome-codec'
import { matrixRows } from './write-code-file'

/** As many as fit across a page. */
const BAND = 72

/** For a code whose label hides its spec, all that the label leaves out: a sentence, and H in bands of columns. */
export function matrixListing(spec: string): { caption: string; text: string } | undefined {
  const { codec } = createCode(spec)
  if (codeLabel(spec) === spec || !(codec instanceof SyndromeCodec)) return undefined
  const { n, matrix, inverted } = codec
  const rows = matrixRows(matrix)
  const bands = range(Math.ceil(n / BAND)).map((band) => {
    const first = band * BAND
    const groups = rows.map((row) => row.slice(first, first + BAND).replace(/.{8}(?!$)/g, '$& '))
    return [`Bits ${first} to ${Math.min(n, first + BAND) - 1}`, ...groups].join('\n')
  })
  const usual = spec.includes('correct=') ? [] : [`correct=${usualCorrection(matrix)}`]
  const decoder = [...usual, ...(spec.match(/\b(correct|detect|flag)=[^,]+/g) ?? [])].join(', ')
  return {
    caption: `The parity-check matrix of ${codeLabel(spec)}, with bit 0 on the left. Check bits: ${formatBitList(matrix.checkPositions)}. Stored inverted: ${formatBitList(inverted)}. Decoder: ${decoder}.`,
    text: bands.join('\n\n'),
  }
}
