import { InputError } from '@shared/base/errors/input-error'
import { type Bits, createBits, setBit, setPositions } from '@shared/base/math/bits'
import { formatBinary, formatHex, parseBits } from '@shared/base/text/bit-text'
import { STATUS_NAMES } from '../contract/codec'
import { createCode } from './registry'

/** Data and a word, in hexadecimal and in binary. */
export interface Encoded {
  code: { spec: string; n: number; k: number }
  data: string
  dataBinary: string
  word: string
  wordBinary: string
}

export interface Decoded extends Encoded {
  status: 'clean' | 'corrected' | 'detected'
  /** Where the word differs from the codeword of the data returned. Absent when the result is flagged. */
  correctedBits?: number[]
}

export function encodeText(spec: string, text: string): Encoded {
  const { codec } = createCode(spec)
  const data = parseBits(text, codec.k, 'The data')
  const word = createBits(codec.n)
  codec.encode(data, word)
  return written(spec, data, word)
}

/** `erased` lists the codeword bits to flag as doubtful. */
export function decodeText(spec: string, text: string, erased: readonly number[] = []): Decoded {
  const { codec } = createCode(spec)
  const { n, k } = codec
  const word = parseBits(text, n, 'The word')
  if (erased.length > 0 && !codec.usesErasures)
    throw new InputError('This decoder does not read erasure flags.')
  const flags = createBits(n)
  for (const bit of erased) {
    if (!(Number.isInteger(bit) && bit >= 0 && bit < n))
      throw new InputError(`An erased bit must be from 0 to ${n - 1}, not ${bit}.`)
    setBit(flags, bit, 1)
  }

  const data = createBits(k)
  const status = STATUS_NAMES[codec.decode(word, data, erased.length > 0 ? flags : undefined)]
  if (status === 'detected') return { ...written(spec, data, word), status }
  const codeword = createBits(n)
  codec.encode(data, codeword)
  const correctedBits = setPositions(codeword.map((bits, at) => bits ^ word[at]))
  return { ...written(spec, data, word), status, correctedBits }
}

function written(given: string, data: Bits, word: Bits): Encoded {
  const { spec, codec } = createCode(given)
  const { n, k } = codec
  return {
    code: { spec, n, k },
    data: formatHex(data, k),
    dataBinary: formatBinary(data, k),
    word: formatHex(word, n),
    wordBinary: formatBinary(word, n),
  }
}
