import { InputError } from '@shared/base/errors/input-error'
import { createBits, getBit } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { formatHex, parseBits } from '@shared/base/text/bit-text'
import { createCode } from '../catalogue/registry'
import { formatBitList } from '../families/matrix/bit-list'
import type { SyndromeCodec } from '../linear/syndrome-codec'
import { bitAt } from './common/written-matrix'

/** In hexadecimal. The check bits are taken in the order in which they lie in the word, the first as bit 0. */
export interface KnownWord {
  data: string
  checkBits: string
  word: string
}

const MOST_PAIRS = 2000

function encoded(codec: SyndromeCodec, text: string): KnownWord {
  const data = parseBits(text, codec.k, 'The data')
  const word = createBits(codec.n)
  codec.encode(data, word)
  const places = checkPlaces(codec)
  const checks = places.reduce((all, place, at) => (getBit(word, place) ? all | bitAt(at) : all), 0n)
  return {
    data: formatHex(data, codec.k),
    checkBits: `0x${checks.toString(16).padStart(Math.ceil(places.length / 4), '0')}`,
    word: formatHex(word, codec.n),
  }
}

const checkPlaces = ({ matrix }: SyndromeCodec): number[] => matrix.checkPositions.toSorted((a, b) => a - b)

/** Data that read differently from either end, and in any order of their bytes. */
export function exampleWord(codec: SyndromeCodec): KnownWord {
  const digits = BigInt(`0x${'9e3779b97f4a7c15'.repeat(Math.ceil(codec.k / 64))}`)
  return encoded(codec, `0x${BigInt.asUintN(codec.k, digits).toString(16)}`)
}

/** Checks a code against `DATA:CHECKS+DATA:CHECKS…`, and returns the number of pairs. The word may stand for its check bits. */
export function confirmWords(spec: string, text: string): number {
  const codec = createCode(spec).codec as SyndromeCodec
  const terms = text
    .trim()
    .replace(/\s*:\s*/g, ':')
    .split(/[\s+,;]+/)
  if (terms.length > MOST_PAIRS) throw new InputError(`confirm takes at most ${MOST_PAIRS} pairs.`)
  const pairs = terms.map((term) => {
    const [data, checks, more] = term.split(':')
    if (!data || !checks || more !== undefined)
      throw new InputError(
        `Write confirm as data and their check bits, such as 0x1234:0x2b+0xffff:0x1e, not "${term.slice(0, 60)}".`,
      )
    const ours = encoded(codec, data)
    const r = codec.n - codec.k
    const isBinary = /^[01]+$/.test(checks) && checks.length === r
    const theirs = BigInt(
      formatHex(parseBits(isBinary ? `0b${checks}` : checks, codec.n, 'The check bits'), codec.n),
    )
    return { ours, checks, theirs, isWord: theirs >> BigInt(r) !== 0n }
  })
  const wrong = pairs.find(
    ({ ours, theirs }) => theirs !== BigInt(ours.checkBits) && theirs !== BigInt(ours.word),
  )
  if (!wrong) return pairs.length

  const places = checkPlaces(codec)
  const reversed = (bits: bigint): bigint =>
    range(places.length).reduce((all, at) => (all << 1n) | ((bits >> BigInt(at)) & 1n), 0n)
  const differences = new Set(pairs.map(({ ours, theirs }) => theirs ^ BigInt(ours.checkBits)))
  const [difference] = differences
  const inverted = places.filter(
    (place, at) => ((difference & bitAt(at)) !== 0n) !== codec.inverted.includes(place),
  )
  let hint =
    'Look at the bit order, the places of the check bits and any inversion. More pairs may show which is at fault.'
  if (pairs.every(({ ours, theirs }) => reversed(theirs) === BigInt(ours.checkBits)))
    hint = 'Yours are the same bits in reverse order.'
  else if (new Set(pairs.map(({ ours }) => ours.data)).size > 1 && differences.size === 1 && !wrong.isWord)
    hint = `All pairs would agree with inverted=${formatBitList(inverted)}.`
  const gives = wrong.isWord ? `the word ${wrong.ours.word}` : `the check bits ${wrong.ours.checkBits}`
  throw new InputError(
    `This is not your chip's code: for the data ${wrong.ours.data} it gives ${gives}, not ${wrong.checks}. ${hint}`,
  )
}
