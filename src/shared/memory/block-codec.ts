import {
  type Bits,
  clearBits,
  copyBits,
  createBits,
  flipBit,
  differ,
  moveBits,
  xorField,
} from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { type Codec, type FailsOn, type Outcome, Status } from '@shared/codes/contract/codec'
import { blockOf, onDieCodecOf, positionsInBlock, type Rank, slotAlongPins } from './rank'

/**
 * A module's code under on-die or in-line ECC, where codewords share cells and so cannot be played apart. One word of
 * this is a block: its pieces, device by device, each a word of the on-die code. A device never reports an error, and
 * may add one by miscorrecting. With no on-die code, the block is one piece without check bits.
 */
export class BlockCodec implements Codec {
  /** The on-die code, if there is one, and the code of a piece. */
  readonly die: Codec | undefined
  readonly inner: Codec
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly dataDependent: boolean
  readonly guarantees = []
  /** How many of the module's words it holds. */
  readonly words: number
  readonly pieces: number
  /** How many reads it takes to return those words, and what the latest decoding said of each. */
  readonly lines: number
  readonly statusOfLine: Status[] = []
  /** For each bit, the module's bit that it holds, as word × outer.n + bit; or −1 for a check bit of a piece. */
  readonly owners: Int32Array
  /** For each slot of the first device, its bit. */
  readonly bitOfSlot: readonly number[]

  /** For each data bit of each piece, the module's word and bit; and for each of those, the piece and its data bit. */
  private readonly outward: Link[]
  private readonly inward: Link[]
  /** By piece: what `runsOf` says of its outward link. */
  private readonly runs: Uint8Array[]
  private readonly pieceWord: Bits
  private readonly pieceData: Bits
  private readonly outerData: Bits
  /** The latest encoding. What a word has in common with it decodes to the same, and needs no decoder. */
  private readonly clean: { data: Bits; word: Bits; pieceData: Bits[]; outerWords: Bits[] }
  /** In the latest decoding: the module's words as the devices returned them, where they had changed. */
  private readonly returned: Bits[]
  private readonly changed: Uint8Array

  constructor(
    readonly outer: Codec,
    readonly rank: Rank,
  ) {
    const { devices, deviceWidth, onDieSymbolPins, wordsPerRead = 1 } = rank
    const { words, beats } = blockOf(rank, outer)
    const slots = beats * deviceWidth
    this.die = onDieCodecOf(rank)
    const inner = (this.inner = this.die ?? createCode(`none:k=${slots}`).codec)
    const piecesPerDevice = slots / inner.k
    this.words = words
    this.pieces = devices * piecesPerDevice
    this.lines = Math.max(1, words / wordsPerRead)
    this.n = this.pieces * inner.n
    this.k = words * outer.k
    this.dataDependent = outer.dataDependent || inner.dataDependent

    const dataBitAt: number[] = []
    for (const bit of range(inner.k))
      dataBitAt[slotAlongPins(bit, inner.k, deviceWidth, onDieSymbolPins)] = bit
    this.bitOfSlot = range(slots).map(
      (slot) => Math.floor(slot / inner.k) * inner.n + inner.dataPositions[dataBitAt[slot % inner.k]],
    )
    this.outward = range(this.pieces).map(() => linkOf(inner.k))
    this.inward = range(words).map(() => linkOf(outer.n))
    this.owners = new Int32Array(this.n).fill(-1)
    const stored = positionsInBlock(rank, outer).map((positions, word) =>
      positions.map(({ device, slot }, bit) => {
        const [piece, dataBit] = [
          device * piecesPerDevice + Math.floor(slot / inner.k),
          dataBitAt[slot % inner.k],
        ]
        this.outward[piece].vector[dataBit] = word
        this.outward[piece].bit[dataBit] = bit
        this.inward[word].vector[bit] = piece
        this.inward[word].bit[bit] = dataBit
        const place = piece * inner.n + inner.dataPositions[dataBit]
        this.owners[place] = word * outer.n + bit
        return place
      }),
    )
    this.runs = this.outward.map(runsOf)
    this.dataPositions = stored.flatMap((places) => outer.dataPositions.map((bit) => places[bit]))

    const vectors = (count: number, length: number): Bits[] => range(count).map(() => createBits(length))
    this.pieceWord = createBits(inner.n)
    this.pieceData = createBits(inner.k)
    this.outerData = createBits(outer.k)
    this.returned = vectors(words, outer.n)
    this.changed = new Uint8Array(words)
    this.clean = {
      data: createBits(this.k),
      word: createBits(this.n),
      pieceData: vectors(this.pieces, inner.k),
      outerWords: vectors(words, outer.n),
    }
    this.encode(createBits(this.k), createBits(this.n))
  }

  encode(data: Bits, word: Bits): void {
    const { outer, inner, clean, pieceWord, outerData } = this
    clean.pieceData.forEach(clearBits)
    for (let index = 0; index < this.words; index++) {
      const [outerWord, { vector, bit }] = [clean.outerWords[index], this.inward[index]]
      moveBits(data, index * outer.k, outerData, 0, outer.k)
      outer.encode(outerData, outerWord)
      for (let element = 0; element < outerWord.length; element++) {
        for (let ones = outerWord[element]; ones !== 0; ones &= ones - 1) {
          const from = lowestBit(element, ones)
          flipBit(clean.pieceData[vector[from]], bit[from])
        }
      }
    }
    clearBits(word)
    for (let piece = 0; piece < this.pieces; piece++) {
      inner.encode(clean.pieceData[piece], pieceWord)
      moveBits(pieceWord, 0, word, piece * inner.n, inner.n)
    }
    copyBits(data, clean.data, this.k)
    copyBits(word, clean.word, this.n)
  }

  /** Returns the worst status of all lines. */
  decode(word: Bits, data: Bits): Status {
    const { outer, inner, clean, returned, changed, outerData, statusOfLine, lines, words } = this
    for (let index = 0; index < words; index++) changed[index] = 0
    for (let piece = 0; piece < this.pieces; piece++)
      if (differ(word, clean.word, piece * inner.n, inner.n)) this.decodePiece(word, piece)
    copyBits(clean.data, data, this.k)
    for (let line = 0; line < lines; line++) statusOfLine[line] = Status.Clean
    let worst: Status = Status.Clean
    for (let index = 0; index < words; index++) {
      if (!changed[index]) continue
      const status = outer.decode(returned[index], outerData)
      const line = Math.floor((index * lines) / words)
      if (status > statusOfLine[line]) statusOfLine[line] = status
      if (status > worst) worst = status
      moveBits(outerData, 0, data, index * outer.k, outer.k)
    }
    return worst
  }

  /** What a read of one line returned in the latest decoding, whose data should have been `right`. */
  outcomeOfLine(line: number, decoded: Bits, right: Bits, failsOn: FailsOn = 'any'): Outcome {
    const flagged = this.statusOfLine[line] === Status.Detected
    if (flagged && failsOn === 'any') return 'due'
    const length = this.k / this.lines
    if (!differ(decoded, right, line * length, length)) return 'fine'
    return flagged ? 'due' : 'sdc'
  }

  /** Passes the errors that the piece's own code leaves, or adds, on to the module's words. */
  private decodePiece(word: Bits, piece: number): void {
    const { inner, outer, clean, pieceWord, pieceData, returned, changed } = this
    const { vector, bit } = this.outward[piece]
    const runs = this.runs[piece]
    moveBits(word, piece * inner.n, pieceWord, 0, inner.n)
    inner.decode(pieceWord, pieceData)
    for (let element = 0; element < pieceData.length; element++) {
      for (let wrong = pieceData[element] ^ clean.pieceData[piece][element]; wrong !== 0;) {
        const from = lowestBit(element, wrong)
        const index = vector[from]
        if (!changed[index]) copyBits(clean.outerWords[index], returned[index], outer.n)
        changed[index] = 1
        xorField(returned[index], bit[from], runs[from], wrong >> (from & 31))
        wrong &= ~((-1 >>> (32 - runs[from])) << (from & 31))
      }
    }
  }
}

/** For each bit of one vector, which vector of another list holds it, and as which bit. */
interface Link {
  vector: Int32Array
  bit: Int32Array
}

function linkOf(length: number): Link {
  return { vector: new Int32Array(length), bit: new Int32Array(length) }
}

/** For each bit, how many from it on stay side by side, up to the end of its element. Those can move together. */
function runsOf({ vector, bit }: Link): Uint8Array {
  const runs = new Uint8Array(bit.length)
  for (let from = bit.length - 1; from >= 0; from--) {
    const goesOn = (from & 31) < 31 && vector[from + 1] === vector[from] && bit[from + 1] === bit[from] + 1
    runs[from] = goesOn ? runs[from + 1] + 1 : 1
  }
  return runs
}

function lowestBit(element: number, ones: number): number {
  return 32 * element + 31 - Math.clz32(ones & -ones)
}
