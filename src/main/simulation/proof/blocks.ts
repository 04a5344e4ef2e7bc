// What reaches the module's code through the devices' own. A device whose code cannot mend its faulty bits passes them
// on, and may add a miscorrection. That of a code decoded by syndrome is one of its correctable patterns, and only one
// whose syndrome is a sum of the faulty bits' columns. Any other decoder may spoil its whole word.
import { range } from '@shared/base/math/combinations'
import { syndromeOf } from '@shared/codes/linear/parity-check'
import { Span } from '@shared/codes/linear/span'
import { SyndromeCodec } from '@shared/codes/linear/syndrome-codec'
import type { BlockCodec } from '@shared/memory/block-codec'
import { proverOf } from './prover'

type Faults = readonly { bits: readonly number[] }[]

/** Of one of the module's words: the bits that may be wrong, and those of which miscorrections add at most `most`. */
interface Exposed {
  bits: number[]
  strays: number[]
  most: number
}

const knownAlone = new WeakMap<BlockCodec, WeakMap<readonly number[], boolean>>()

/** Whether every word of a block is read right, whatever errors these faults give their bits. */
export function correctsInBlock(block: BlockCodec, faults: Faults): boolean {
  if (!knownAlone.has(block)) knownAlone.set(block, new WeakMap())
  const known = knownAlone.get(block)!
  for (const { bits } of faults) {
    if (!known.has(bits)) known.set(bits, correctsTogether(block, [{ bits }]))
    if (!known.get(bits)) return false
  }
  return faults.length === 1 || correctsTogether(block, faults)
}

const knownPieces = new WeakMap<BlockCodec, boolean[]>()

function correctsTogether(block: BlockCodec, faults: Faults): boolean {
  const { die, inner } = block
  const unmended = [...byPiece(block, faults)].filter(
    ([, bits]) => !die || !proverOf(die, false).correctsWithin([{ bits }]),
  )
  if (unmended.length !== 1) return correctsUnmended(block, unmended)
  // Under chipkill most faults keep to one piece, any error in which is corrected.
  const [[piece]] = unmended
  if (!knownPieces.has(block)) knownPieces.set(block, [])
  const survivesPiece = (knownPieces.get(block)![piece] ??= correctsUnmended(block, [
    [piece, range(inner.n)],
  ]))
  return survivesPiece || correctsUnmended(block, unmended)
}

/** Given the pieces that their own code may not mend, each with its faulty bits. */
function correctsUnmended(block: BlockCodec, unmended: [piece: number, bits: number[]][]): boolean {
  const { die, inner, outer, owners } = block
  const prover = proverOf(outer, false)
  const words: (Exposed | undefined)[] = []
  const expose = (bit: number, as: 'bits' | 'strays'): Exposed | undefined => {
    if (owners[bit] < 0) return undefined
    const word = (words[Math.floor(owners[bit] / outer.n)] ??= { bits: [], strays: [], most: 0 })
    word[as].push(owners[bit] % outer.n)
    return word
  }
  const bySyndrome = die instanceof SyndromeCodec
  for (const [piece, bits] of unmended)
    for (const bit of die && !bySyndrome ? range(inner.n) : bits) expose(piece * inner.n + bit, 'bits')
  if (words.some((word) => !prover.correctsWithin([word!]))) return false
  if (!bySyndrome) return true

  for (const [piece, bits] of unmended) {
    const span = new Span(bits.map((bit) => die.matrix.columns[bit]))
    const reached = new Set<Exposed | undefined>()
    let longest = 0
    for (const pattern of die.correctable) {
      if (!span.has(syndromeOf(die.matrix, pattern))) continue
      longest = Math.max(longest, pattern.length)
      for (const bit of pattern) reached.add(expose(piece * inner.n + bit, 'strays'))
    }
    for (const word of reached) if (word) word.most += longest
  }
  return words.every(
    (word) =>
      prover.correctsWithin([word!], word!.most) || prover.correctsWithin([word!, { bits: word!.strays }]),
  )
}

/** The same for a Hamming code on the die, more coarsely: two wrong bits may spoil any of a device's, but no others. */
export function correctsDevices({ inner, outer, rank: { devices } }: BlockCodec, faults: Faults): boolean {
  const wrong = new Int32Array(devices)
  for (const { bits } of faults) for (const bit of bits) wrong[Math.floor(bit / inner.n)]++
  const share = outer.n / devices
  const spoilt = range(devices).filter((device) => wrong[device] > 1)
  return proverOf(outer, false).correctsWithin(
    spoilt.map((device) => ({ bits: range(share, device * share) })),
  )
}

function byPiece({ inner }: BlockCodec, faults: Faults): Map<number, number[]> {
  const pieces = new Map<number, number[]>()
  for (const { bits } of faults) {
    for (const bit of bits) {
      const piece = Math.floor(bit / inner.n)
      const own = pieces.get(piece)
      if (own) own.push(bit % inner.n)
      else pieces.set(piece, [bit % inner.n])
    }
  }
  return pieces
}
