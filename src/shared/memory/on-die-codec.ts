import { type Bits, clearBits, copyBits, createBits, getField, setField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { type Codec, type Outcome, Status } from '@shared/codes/contract/codec'

export const ON_DIE_DATA_BITS = 128

/**
 * A module's code over devices that each run a (136,128) Hamming code. One word of this holds all the module's
 * words that share the devices' words. A device never reports an error, and may add one by miscorrecting.
 */
export class OnDieCodec implements Codec {
  readonly inner: Codec = createCode(`hamming:k=${ON_DIE_DATA_BITS}`).codec
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly dataDependent: boolean
  readonly guarantees = []
  /** How many of the module's words it holds, and how many bits of each lie in one device. */
  readonly words: number
  private readonly share: number
  /** How many reads it takes to return those words, and what the latest decoding said of each. */
  readonly lines: number
  readonly statusOfLine: Status[] = []
  private readonly deviceData: Bits[]
  private readonly deviceWord = createBits(this.inner.n)
  private readonly outerData: Bits
  private readonly outerWord: Bits
  /** The latest encoding. What a word has in common with it decodes to the same, and needs no decoder. */
  private readonly clean: { data: Bits; word: Bits; deviceData: Bits[] }
  /** In the latest decoding: what each device returned, and whether each of the module's words had changed. */
  private readonly returned: Bits[] = []
  private readonly changed: Uint8Array

  constructor(
    readonly outer: Codec,
    readonly devices: number,
    wordsPerRead = 1,
  ) {
    this.share = outer.n / devices
    this.words = ON_DIE_DATA_BITS / this.share
    this.lines = Math.max(1, this.words / wordsPerRead)
    this.n = devices * this.inner.n
    this.k = this.words * outer.k
    this.dataDependent = outer.dataDependent
    this.dataPositions = range(this.words).flatMap((index) =>
      outer.dataPositions.map(
        (bit) => Math.floor(bit / this.share) * this.inner.n + index * this.share + (bit % this.share),
      ),
    )
    this.deviceData = range(devices).map(() => createBits(ON_DIE_DATA_BITS))
    this.outerData = createBits(outer.k)
    this.outerWord = createBits(outer.n)
    this.changed = new Uint8Array(this.words)
    const deviceData = range(devices).map(() => createBits(ON_DIE_DATA_BITS))
    this.clean = { data: createBits(this.k), word: createBits(this.n), deviceData }
    this.encode(createBits(this.k), createBits(this.n))
  }

  encode(data: Bits, word: Bits): void {
    const { outer, inner, share, clean, deviceWord, outerData, outerWord } = this
    const { deviceData } = clean
    for (let index = 0; index < this.words; index++) {
      move(data, index * outer.k, outerData, 0, outer.k)
      outer.encode(outerData, outerWord)
      for (let device = 0; device < this.devices; device++)
        move(outerWord, device * share, deviceData[device], index * share, share)
    }
    clearBits(word)
    for (let device = 0; device < this.devices; device++) {
      inner.encode(deviceData[device], deviceWord)
      move(deviceWord, 0, word, device * inner.n, inner.n)
    }
    copyBits(data, clean.data, this.k)
    copyBits(word, clean.word, this.n)
  }

  /** Returns the worst status of all lines. */
  decode(word: Bits, data: Bits): Status {
    const { outer, inner, share, clean, returned, changed, deviceData, deviceWord, outerData, outerWord } =
      this
    changed.fill(0)
    for (let device = 0; device < this.devices; device++) {
      returned[device] = clean.deviceData[device]
      if (!differ(word, clean.word, device * inner.n, inner.n)) continue
      move(word, device * inner.n, deviceWord, 0, inner.n)
      inner.decode(deviceWord, (returned[device] = deviceData[device]))
      for (let index = 0; index < this.words; index++)
        if (differ(returned[device], clean.deviceData[device], index * share, share)) changed[index] = 1
    }
    copyBits(clean.data, data, this.k)
    const { statusOfLine, lines } = this
    for (let line = 0; line < lines; line++) statusOfLine[line] = Status.Clean
    for (let index = 0; index < this.words; index++) {
      if (!changed[index]) continue
      for (let device = 0; device < this.devices; device++)
        move(returned[device], index * share, outerWord, device * share, share)
      const status = outer.decode(outerWord, outerData)
      const line = Math.floor((index * lines) / this.words)
      if (status > statusOfLine[line]) statusOfLine[line] = status
      move(outerData, 0, data, index * outer.k, outer.k)
    }
    return Math.max(...statusOfLine) as Status
  }

  /** What a read of one line returned in the latest decoding, whose data should have been `right`. */
  outcomeOfLine(line: number, decoded: Bits, right: Bits): Outcome {
    if (this.statusOfLine[line] === Status.Detected) return 'due'
    const length = this.k / this.lines
    return differ(decoded, right, line * length, length) ? 'sdc' : 'fine'
  }
}

function differ(a: Bits, b: Bits, from: number, length: number): boolean {
  for (let done = 0; done < length; done += 32) {
    const width = Math.min(32, length - done)
    if (getField(a, from + done, width) !== getField(b, from + done, width)) return true
  }
  return false
}

function move(source: Bits, from: number, target: Bits, to: number, length: number): void {
  for (let done = 0; done < length; done += 32) {
    const width = Math.min(32, length - done)
    setField(target, to + done, width, getField(source, from + done, width))
  }
}
