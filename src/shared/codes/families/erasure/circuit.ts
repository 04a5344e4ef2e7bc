import { range } from '@shared/base/math/combinations'
import type { ParityCheck } from '../../linear/parity-check'
import { linearEncoder, syndromeWires } from '../../logic/linear-logic'
import type { CircuitGenerator } from '../../logic/logic'
import { Tally } from '../../logic/tally'
import { literal, section, select, wire, wires } from '../../logic/verilog'
import { type ErasureCodec, RetryCodec } from './erasure-codec'

export const circuit: CircuitGenerator = (code) => {
  const codec = code.codec as ErasureCodec
  const retries = codec instanceof RetryCodec
  return {
    method: retries
      ? 'Two decoders work side by side, the second on the word with its flagged bits inverted. A multiplexer takes the second only if the first cannot correct.'
      : 'It corrects a single error as usual. Of the double errors that have the syndrome, it picks the one that the flags point to.',
    encoder: linearEncoder(codec),
    decoder: [
      section(
        'A conventional decoder for single errors, which does not read the flags.',
        ...singleErrorDecoder('', codec.matrix),
        'wire single = |error;',
      ),
      ...(retries ? secondDecoder(codec) : pairSelector(codec)),
      section('Any other error is flagged.', 'assign detected = (|syndrome) & ~corrected;'),
    ],
  }
}

/** From `word` to `syndrome` and a one-hot `error`, each with the prefix. */
function singleErrorDecoder(prefix: string, matrix: ParityCheck): string[] {
  const rows = matrix.checkPositions.length
  return [
    syndromeWires(`${prefix}syndrome`, `${prefix}word`, matrix),
    wires(
      `${prefix}error`,
      matrix.columns.map((column) => `${prefix}syndrome == ${literal(rows, column)}`),
    ),
  ]
}

/** Figures 4, 5, 9 and 10 of Evain, Savin and Gherman. */
function secondDecoder({ k, n, matrix, retry: { evenOnly, ignoredRow } }: RetryCodec): string[] {
  const kept = range(n).filter((bit) => ignoredRow === undefined || bit !== matrix.checkPositions[ignoredRow])
  const dataBits = `[${k - 1}:0]`
  return [
    section(
      ignoredRow === undefined
        ? 'The same decoder, on the word with its flagged bits inverted.'
        : `A plain SEC decoder, on the word with its flagged bits inverted. It does without bit ${k + ignoredRow} and its row of H.`,
      wire('retry_word', kept.length, `${select('word', kept)} ^ ${select('erasures', kept)}`),
      ...singleErrorDecoder('retry_', ignoredRow === undefined ? matrix : withoutRow(matrix, ignoredRow)),
      'wire retry_succeeds = (~|retry_syndrome) | (|retry_error);',
    ),
    section(
      evenOnly
        ? 'The second decoder is chosen for a double error, which has a syndrome of even weight.'
        : 'The second decoder is chosen for any error that is not a single one.',
      `wire retry = (|syndrome) & ${evenOnly ? '(~^syndrome)' : '~single'};`,
      `assign data = retry ? retry_word${dataBits} ^ retry_error${dataBits} : word${dataBits} ^ error${dataBits};`,
      'assign corrected = single | (retry & retry_succeeds);',
    ),
  ]
}

/** Drops a row and its check bit from [P | I]. */
function withoutRow({ columns, checkPositions }: ParityCheck, row: number): ParityCheck {
  const below = (1 << row) - 1
  return {
    columns: columns
      .filter((_, bit) => bit !== checkPositions[row])
      .map((column) => (column & below) | ((column >>> 1) & ~below)),
    checkPositions: checkPositions.slice(0, -1),
  }
}

/** Figure 6 of Evain, Savin and Gherman. */
function pairSelector({ k, n, matrix: { columns, checkPositions } }: ErasureCodec): string[] {
  const taken = new Set([0, ...columns])
  const partners = columns.map((own) => range(n).filter((other) => !taken.has(own ^ columns[other])))
  const sums = partners.map((others, bit) => others.map((other) => columns[bit] ^ columns[other]))
  const syndromes = [...new Set(sums.flat())].sort((a, b) => a - b)
  if (syndromes.length === 0) {
    return [
      section(
        'In this perfect code, every double error looks like a single one, so the flags cannot help.',
        `assign data = word[${k - 1}:0] ^ error[${k - 1}:0];`,
        'assign corrected = single;',
      ),
    ]
  }
  const indexOf = new Map(syndromes.map((syndrome, index) => [syndrome, index]))
  const partnerFlagged = partners.map((others, bit) => {
    const doubles = select(
      'pair_match',
      sums[bit].map((sum) => indexOf.get(sum)!),
    )
    return others.length > 0 ? `|(${doubles} & ${select('erasures', others)})` : "1'b0"
  })
  const tally = new Tally(3, n)
  return [
    section(
      'One bit for each syndrome that a double error has, and no single error.',
      wires(
        'pair_match',
        syndromes.map((syndrome) => `syndrome == ${literal(checkPositions.length, syndrome)}`),
      ),
    ),
    section(
      "A bit's partner is the one with which it would give the syndrome.",
      wires('partner_flagged', partnerFlagged),
    ),
    tally.declaration(),
    section(
      'A lone flag need only be on one bit of the pair. Among several flags, exactly one pair must have two.',
      wire('both_flagged', n, 'erasures & partner_flagged'),
      "wire lone = tally(erasures) == 3'b001;",
      "wire found = lone ? |partner_flagged : tally(both_flagged) == 3'b011;",
      wire('pair', n, `{${n}{found}} & (lone ? erasures | partner_flagged : both_flagged)`),
      `assign data = word[${k - 1}:0] ^ (error[${k - 1}:0] | pair[${k - 1}:0]);`,
      'assign corrected = single | found;',
    ),
  ]
}
