import * as registry from '@shared/codes/catalogue/registry'
import { InputError } from '@shared/base/errors/input-error'
import { decodeText, encodeText } from '@shared/codes/catalogue/one-word'
import { summarizeCode } from '@shared/codes/catalogue/summary'
import { requireKnownOptions, requireText } from './arguments'

/** One code with one decoder. Bit i of data or of a word is the bit of value 2^i. */
export interface Code {
  /** The canonical `family:key=value,…`, which makes the same code again. */
  readonly spec: string
  readonly family: string
  /** Bits in a word. */
  readonly n: number
  /** Data bits. */
  readonly k: number
  /** What the decoder is proven to do, a phrase each. */
  readonly guarantees: readonly string[]
  /** What to know before choosing this code, a sentence each. */
  readonly cautions: readonly string[]
  encode(data: bigint): bigint
  decode(word: bigint, options?: DecodeOptions): Decoded
}

export interface DecodeOptions {
  /** Bits of the word to flag as doubtful, for a decoder that reads such flags. */
  erasures?: readonly number[]
}

export interface Decoded {
  /** The decoder's best guess, whatever the status. */
  data: bigint
  /** What the decoder says of its own result: it cannot know whether the data are right. */
  status: 'clean' | 'corrected' | 'detected'
  /** Where the word differs from the codeword of `data`. Absent when the status is `detected`. */
  correctedBits?: number[]
}

/** The code that a spec such as `hsiao:k=32` names. */
export function createCode(spec: string): Code {
  requireText('A code, such as "hsiao:k=32",', spec)
  // The registry's codecs are shared and own scratch space, so only values and copies leave this function.
  const { spec: canonical, family, n, k, guarantees, cautions } = summarizeCode(registry.createCode(spec))
  return {
    spec: canonical,
    family,
    n,
    k,
    guarantees,
    cautions,
    encode: (data) => BigInt(encodeText(canonical, hex('The data', data)).word),
    decode(word, options = {}) {
      requireKnownOptions(options, ['erasures'])
      const { data, status, correctedBits } = decodeText(canonical, hex('The word', word), options.erasures)
      return { data: BigInt(data), status, ...(correctedBits && { correctedBits }) }
    },
  }
}

/** The ready codes of every family, as `scrubjay codes` lists them. */
export function catalogue(): Code[] {
  return registry.families.flatMap((family) => family.catalogue.map(createCode))
}

function hex(name: string, value: bigint): string {
  if (typeof value !== 'bigint' || value < 0n)
    throw new InputError(`${name} must be a bigint that is not negative, such as 0x2fn.`)
  return `0x${value.toString(16)}`
}
