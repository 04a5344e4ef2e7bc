import { type Bits, createBits, flipBit, setPositions } from '@shared/base/math/bits'
import { type Codec, Status } from '@shared/codes/contract/codec'

export type Verdict = 'clean' | 'corrected' | 'detected' | 'miscorrected' | 'unnoticed' | 'harmless'

export interface Trial {
  read: Bits
  returned: Bits
  status: Status
  verdict: Verdict
  /** Where the word read differs from the codeword of the data returned, if the decoder claims a correction. */
  changed: number[]
  /** The data bits that came back wrong. */
  wrong: number[]
}

const differences = (a: Bits, b: Bits): number[] => setPositions(a.map((bits, at) => bits ^ b[at]))

/** Stores the data, damages the word and decodes it. */
export function tryWord(codec: Codec, data: Bits, flipped: number[], erased: number[]): Trial {
  const [read, flags, codeword] = [createBits(codec.n), createBits(codec.n), createBits(codec.n)]
  codec.encode(data, read)
  for (const bit of flipped) flipBit(read, bit)
  for (const bit of erased) flipBit(flags, bit)

  const returned = createBits(codec.k)
  const status = codec.decode(read, returned, erased.length > 0 ? flags : undefined)
  codec.encode(returned, codeword)
  const changed = status === Status.Corrected ? differences(read, codeword) : []
  const wrong = differences(data, returned)
  const verdict = verdictOf(status, flipped.length > 0, wrong.length === 0)
  return { read, returned, status, verdict, changed, wrong }
}

function verdictOf(status: Status, damaged: boolean, dataRight: boolean): Verdict {
  if (status === Status.Detected) return 'detected'
  if (status === Status.Corrected) return dataRight ? 'corrected' : 'miscorrected'
  if (!dataRight) return 'unnoticed'
  return damaged ? 'harmless' : 'clean'
}
