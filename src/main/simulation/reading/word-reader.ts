import {
  type Bits,
  copyBits,
  createBits,
  equalBits,
  flipBit,
  getBit,
  popCount,
  setBit,
} from '@shared/base/math/bits'
import { hashInto, Random } from '@shared/base/math/random'
import { type Codec, type FailsOn, type Outcome, Status } from '@shared/codes/contract/codec'
import { BlockCodec } from '@shared/memory/block-codec'
import { randomPart } from '../faults/cell-source'
import { type Fault, isTransient } from '../faults/fault'
import { type Realization, Salt } from '../sampling/streams'
import { Scrambler } from './scrambler'
import type { Sensor } from './sensor'

export type FailureKind = Exclude<Outcome, 'fine'>

/** Reads by outcome. Those that are fine in spite of a flag stand apart, since the flag covers their whole line. */
export type ReadCounts = Record<Outcome | 'flaggedButRight', number>

const TIME = new Float64Array(1)
const TIME_HALVES = new Int32Array(TIME.buffer)

/** Reads a damaged word through the real encoder and decoder. Its vectors show the latest read. */
export class WordReader {
  readonly data: Bits
  readonly written: Bits
  readonly stored: Bits
  readonly decoded: Bits
  erasures: Bits | undefined
  status: Status = Status.Clean
  /** How many words it has decoded. */
  reads = 0
  private readonly random = new Random(0)

  constructor(
    readonly codec: Codec,
    private readonly realization: Realization,
    /** Absent when no flag reaches the decoder. */
    readonly sensor?: Sensor,
    readonly failsOn: FailsOn = 'any',
  ) {
    this.data = createBits(codec.k)
    this.decoded = createBits(codec.k)
    this.written = createBits(codec.n)
    this.stored = createBits(codec.n)
    codec.encode(this.data, this.written)
  }

  /** Whether the decoder flagged the latest read. Under `wrongData` such a read may be fine. */
  get flagged(): boolean {
    return this.status === Status.Detected
  }

  /** Where the latest read, which had this outcome, is counted. */
  countedAs(outcome: Outcome): keyof ReadCounts {
    return outcome === 'fine' && this.flagged ? 'flaggedButRight' : outcome
  }

  /** When they do not, any data serve, and the word need not be encoded anew. */
  dataMatter(faults: readonly Pick<Fault, 'kind'>[]): boolean {
    return this.codec.dataDependent || faults.some(({ kind }) => kind.effect !== 'invert')
  }

  /**
   * What a read returns, given the faults present in order of arrival, and when the data were written. Of a word
   * that holds several lines, it reads the one given, or else each in turn until one fails.
   */
  read(word: number, faults: readonly Fault[], writtenAt: number, line?: number): Outcome {
    if (this.dataMatter(faults)) this.write(word, writtenAt)
    return this.decode(word, faults, line)
  }

  /** Adds to `counts` the outcomes of reads for which the large faults' random errors are drawn anew each time. */
  readAnew(
    word: number,
    faults: readonly Fault[],
    writtenAt: number,
    times: number,
    random: Random,
    counts: ReadCounts,
  ): void {
    if (this.dataMatter(faults)) this.write(word, writtenAt)
    if (!this.sensor && faults.every(({ kind, bits }) => kind.effect === 'invert' && bits.length > 0)) {
      const scrambler = new Scrambler(this.codec.n, faults)
      for (let left = times; left > 0; left--) {
        scrambler.damage(this.written, this.stored, random)
        counts[this.countedAs(this.decodeStored())]++
      }
      return
    }
    const copies = faults.map(({ at, bits, kind, region }) => ({ word, at, bits, kind, region }))
    const scrambled = copies.filter(({ region }) => region?.scrambles)
    for (let left = times; left > 0; left--) {
      for (let index = 0; index < scrambled.length; index++)
        scrambled[index].bits = randomPart(scrambled[index].region!.bits, random)
      counts[this.countedAs(this.decode(word, copies))]++
    }
  }

  private decode(word: number, faults: readonly Fault[], line?: number): Outcome {
    this.damage(faults)
    this.erasures = this.sensor?.sense(word, faults, this.written, this.stored)
    return this.decodeStored(line)
  }

  private decodeStored(line?: number): Outcome {
    this.reads++
    this.status = this.codec.decode(this.stored, this.decoded, this.erasures)
    if (this.codec instanceof BlockCodec) return this.readLines(this.codec, line)
    if (this.flagged && this.failsOn === 'any') return 'due'
    if (equalBits(this.decoded, this.data)) return 'fine'
    return this.flagged ? 'due' : 'sdc'
  }

  /** Whether the faults change any cell. A cell that is stuck at the value written does no harm. */
  shows(word: number, faults: readonly Fault[], writtenAt: number): boolean {
    if (this.dataMatter(faults)) this.write(word, writtenAt)
    this.damage(faults)
    return !equalBits(this.stored, this.written)
  }

  /** How many cells they change. */
  wrongCells(word: number, faults: readonly Fault[], writtenAt: number): number {
    if (!this.shows(word, faults, writtenAt)) return 0
    return this.stored.reduce((wrong, bits, index) => wrong + popCount(bits ^ this.written[index]), 0)
  }

  /** Takes up the data that a word was given at a time. */
  write(word: number, writtenAt: number): void {
    TIME[0] = writtenAt
    const version = hashInto(hashInto(Salt.Data, TIME_HALVES[0]), TIME_HALVES[1])
    this.random.reseed(this.realization.key, word, version).fill(this.data, this.codec.k)
    this.codec.encode(this.data, this.written)
  }

  private readLines(codec: BlockCodec, only?: number): Outcome {
    for (let line = only ?? 0; line <= (only ?? codec.lines - 1); line++) {
      const outcome = codec.outcomeOfLine(line, this.decoded, this.data, this.failsOn)
      if (outcome === 'fine') continue
      this.status = codec.statusOfLine[line]
      return outcome
    }
    return 'fine'
  }

  private damage(faults: readonly Fault[]): void {
    const { stored, written } = this
    copyBits(written, stored, this.codec.n)
    for (let index = 0; index < faults.length; index++) {
      const { kind, bits } = faults[index]
      if (!isTransient(kind)) continue
      if (kind.effect === 'invert') for (let at = 0; at < bits.length; at++) flipBit(stored, bits[at])
      else for (const bit of bits) setBit(stored, bit, kind.effect)
    }
    // A fault that outlasts writes also outlasts later faults, so the earliest is applied last.
    for (let index = faults.length - 1; index >= 0; index--) {
      const { kind, bits } = faults[index]
      if (isTransient(kind)) continue
      for (let at = 0; at < bits.length; at++)
        setBit(stored, bits[at], kind.effect === 'invert' ? 1 - getBit(written, bits[at]) : kind.effect)
    }
  }
}
