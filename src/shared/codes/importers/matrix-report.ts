import { popCount } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { formatCount, formatPercent } from '@shared/base/numbers/format'
import { codeLabel } from '../catalogue/label'
import { createCode } from '../catalogue/registry'
import { type CodeSummary, summarizeCode } from '../catalogue/summary'
import { formatBitList } from '../families/matrix/bit-list'
import { type Distance, minimumDistance } from '../linear/distance'
import { syndromeOf } from '../linear/parity-check'
import { countSilentPairs, countSilentTriples } from '../linear/silent-errors'
import type { SyndromeCodec } from '../linear/syndrome-codec'
import type { MatrixForm } from './common/written-matrix'
import { exampleWord, type KnownWord } from './known-words'

/** Exact counts. A silent pattern is one that is neither corrected nor flagged, as in coverage. */
export interface Outcomes {
  patterns: number
  corrected: number
  detected: number
  silent: number
}

/** Plain JSON: what `scrubjay import --json` prints. */
export interface MatrixReport extends CodeSummary {
  form: MatrixForm
  checkBits: number[]
  invertedBits: number[]
  distance: Distance
  /** As a sentence. */
  decoder: string
  errors: Record<keyof typeof ERRORS, Outcomes>
  /** To compare with what the chip stores. */
  example: KnownWord
  /** How many pairs of data and check bits were given. The code agrees with them all. */
  confirmed: number
  /** What the file left open, and what else the matrix could do. */
  notes: string[]
}

const ERRORS = {
  singles: 'Single flips',
  adjacentPairs: 'Adjacent pairs',
  pairs: 'All pairs',
  triples: 'Triples',
}

const FORMS: Record<MatrixForm, string> = {
  rows: 'rows of 0 and 1',
  masks: 'row masks',
  equations: 'XOR equations',
  alist: 'alist',
  'code-file': 'a code file',
  syndromes: 'a table of syndromes',
  verilog: 'Verilog, evaluated and proved affine',
  vhdl: 'VHDL, evaluated and proved affine',
  c: 'C, evaluated and proved affine',
}

export function reportOnMatrix({
  spec,
  form,
  notes,
  confirmed,
}: Pick<MatrixReport, 'spec' | 'form' | 'notes' | 'confirmed'>): MatrixReport {
  const code = createCode(spec)
  const codec = code.codec as SyndromeCodec
  const distance = minimumDistance(codec.matrix)
  const errors = countOutcomes(codec)
  const setting = (key: string): string | undefined => new RegExp(`,${key}=([^,]+)`).exec(spec)?.[1]
  const corrects = codec.correctable.length === 0 ? 'nothing' : (setting('correct') ?? 'single flips')
  const flags = setting('flag') ? 'only syndromes of even weight' : 'every other non-zero syndrome'
  const advice = setting('correct') || setting('flag') ? undefined : otherDecoder(codec, distance)
  return {
    ...summarizeCode(code),
    form,
    checkBits: [...codec.matrix.checkPositions],
    invertedBits: [...codec.inverted],
    distance,
    decoder: `Corrects ${corrects === 'none' ? 'nothing' : corrects}, and flags ${flags}.`,
    errors,
    example: exampleWord(codec),
    confirmed,
    notes: advice ? [...notes, advice] : notes,
  }
}

/** The report as labelled lines, without its notes. */
export function describeMatrix(report: MatrixReport): [label: string, text: string][] {
  const { spec, form, n, k, checkBits, invertedBits, distance, decoder, guarantees, errors } = report
  const { example, confirmed } = report
  return [
    ['Code', codeLabel(spec)],
    ['Read as', FORMS[form]],
    ['Word', `${n} bits, of which ${k} hold data`],
    ['Check bits', formatBitList(checkBits)],
    ['Stored inverted', formatBitList(invertedBits)],
    ['Example', `data ${example.data} give check bits ${example.checkBits}, and the word ${example.word}`],
    [
      'Confirmed',
      confirmed > 0
        ? `by ${confirmed} ${confirmed > 1 ? 'pairs' : 'pair'} of data and check bits`
        : 'no: compare the example with your chip, or give confirm',
    ],
    ['Minimum distance', `${distance.exact ? '' : 'at least '}${distance.value}`],
    ['Decoder', decoder],
    ['Guarantees', guarantees.join('; ') || 'none'],
    ...Object.entries(ERRORS).map(([key, label]): [string, string] => [
      label,
      describeOutcomes(errors[key as keyof typeof ERRORS]),
    ]),
  ]
}

function describeOutcomes({ patterns, corrected, detected, silent }: Outcomes): string {
  const parts = [
    corrected > 0 && `${formatCount(corrected)} corrected`,
    detected > 0 && `${formatCount(detected)} detected`,
    silent > 0 && `${formatCount(silent)} miscorrected or missed (${formatPercent(silent / patterns)})`,
  ]
  return `of ${formatCount(patterns)}: ${parts.filter(Boolean).join(', ') || 'none'}`
}

function countOutcomes(codec: SyndromeCodec): MatrixReport['errors'] {
  const { n, matrix, correctable } = codec
  const unflagged = new Set([0, ...correctable.map((pattern) => syndromeOf(matrix, pattern))])
  const outcomes = (patterns: number, corrected: number, silent: number): Outcomes => ({
    patterns,
    corrected,
    detected: patterns - corrected - silent,
    silent,
  })
  const ofSize = (size: number): SyndromeCodec['correctable'] =>
    correctable.filter(({ length }) => length === size)
  const runs = (size: number): Outcomes => {
    const corrected = ofSize(size).filter((bits) => bits[size - 1] - bits[0] < size).length
    const passed = range(n - size + 1).filter((bit) => unflagged.has(syndromeOf(matrix, range(size, bit))))
    return outcomes(n - size + 1, corrected, passed.length - corrected)
  }
  return {
    singles: runs(1),
    adjacentPairs: runs(2),
    pairs: outcomes(choose(n, 2), ofSize(2).length, countSilentPairs(codec)),
    triples: outcomes(choose(n, 3), ofSize(3).length, countSilentTriples(codec)),
  }
}

/** A matrix does not say which decoder the chip has. */
function otherDecoder({ matrix: { columns } }: SyndromeCodec, distance: Distance): string | undefined {
  const flips = (distance.value - 1) >>> 1
  if (flips > 1)
    return `This matrix could correct ${flips} flips. If your decoder does, give correct=flips${flips}.`
  const syndromes = [0, ...columns, ...columns.slice(1).map((column, bit) => column ^ columns[bit])]
  if (new Set(syndromes).size === syndromes.length)
    return 'This matrix could also correct adjacent pairs. If your decoder does, give correct=burst2.'
  if (distance.value < 4 || columns.some((column) => popCount(column) % 2 === 0)) return undefined
  return 'If your decoder takes every odd syndrome for a single error, give flag=even.'
}
