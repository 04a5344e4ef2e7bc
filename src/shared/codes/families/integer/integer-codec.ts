import { type Bits, copyBits, getField, setField } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { type Codec, Status } from '../../contract/codec'
import type { Guarantee } from '../../contract/guarantee'
import { burstErrors, type ByteErrors, spottyErrors } from './byte-errors'
import { CorrectionTable } from './correction-table'
import { CHECK_COEFFICIENT, findCoefficients } from './search'
import { countCoefficients, countDataBytes, lastByteBits, longestSplitBurst, type Shape } from './shape'

/** A term is below 2⁴⁸, so a sum that is reduced on passing this stays exact. */
const LARGE_SUM = 2 ** 51

/** Each check byte is Σ coefficient × data byte over its lane, modulo 2^b − 1. */
export class IntegerCodec implements Codec {
  readonly n: number
  readonly k: number
  readonly dataPositions: readonly number[]
  readonly symbols: readonly (readonly number[])[]
  readonly dataDependent = true
  /** Of the first, second, … data byte of each lane. */
  readonly coefficients: readonly number[]

  private readonly dataBytes: number
  private readonly lastByteBits: number
  private readonly table: CorrectionTable

  constructor(
    readonly shape: Shape,
    readonly errors: ByteErrors,
    readonly guarantees: readonly Guarantee[],
    readonly cautions: readonly string[],
  ) {
    const { dataBits, byteBits, interleave } = shape
    this.k = dataBits
    this.n = dataBits + interleave * byteBits
    this.dataPositions = range(dataBits)
    this.dataBytes = countDataBytes(shape)
    this.lastByteBits = lastByteBits(shape)
    this.symbols = [
      ...range(this.dataBytes).map((byte) => range(this.widthOf(byte), byte * byteBits)),
      ...range(interleave).map((check) => range(byteBits, dataBits + check * byteBits)),
    ]
    this.coefficients = findCoefficients(errors, countCoefficients(shape))
    this.table = new CorrectionTable(errors, [...this.coefficients, CHECK_COEFFICIENT])
  }

  encode(data: Bits, word: Bits): void {
    const { byteBits, interleave } = this.shape
    copyBits(data, word, this.k)
    for (let lane = 0; lane < interleave; lane++) {
      setField(word, this.checkStart(lane), byteBits, this.checksum(data, lane))
    }
  }

  decode(word: Bits, data: Bits): Status {
    copyBits(word, data, this.k)
    let worst: Status = Status.Clean
    for (let lane = 0; lane < this.shape.interleave; lane++) {
      const status = this.decodeLane(word, data, lane)
      if (status > worst) worst = status
    }
    return worst
  }

  private decodeLane(word: Bits, data: Bits, lane: number): Status {
    const { byteBits, interleave } = this.shape
    const { table } = this
    const { modulus } = this.errors.ring
    const check = getField(word, this.checkStart(lane), byteBits)
    // The encoder never writes an all-ones check byte, so one that is read is damaged.
    const checkIsValid = check < modulus
    const difference = this.checksum(word, lane) - (checkIsValid ? check : 0)
    if (difference === 0) return checkIsValid ? Status.Clean : Status.Detected
    if (!table.find(difference < 0 ? difference + modulus : difference)) return Status.Detected

    // Corrections are not reduced: modulo 2^b − 1, a restored all-ones byte would become zero.
    const { place, amount } = table
    if (place === this.coefficients.length) {
      const restored = check + amount
      return restored >= 0 && restored < modulus ? this.trust(check, amount) : Status.Detected
    }
    const byte = place * interleave + lane
    if (byte >= this.dataBytes) return Status.Detected
    const width = this.widthOf(byte)
    const read = getField(word, byte * byteBits, width)
    const restored = read + amount
    if (restored < 0 || restored > -1 >>> (32 - width)) return Status.Detected
    setField(data, byte * byteBits, width, restored)
    return checkIsValid ? this.trust(read, amount) : Status.Detected
  }

  /** A bit that reads 1 cannot have been lost. */
  private trust(read: number, amount: number): Status {
    return this.errors.oneWay && (read & amount) !== 0 ? Status.Detected : Status.Corrected
  }

  private checksum(bits: Bits, lane: number): number {
    const { byteBits, interleave } = this.shape
    const { ring } = this.errors
    let sum = 0
    for (let byte = lane, place = 0; byte < this.dataBytes; byte += interleave, place++) {
      sum += this.coefficients[place] * getField(bits, byte * byteBits, this.widthOf(byte))
      if (sum > LARGE_SUM) sum = ring.reduce(sum)
    }
    return ring.reduce(sum)
  }

  private widthOf(dataByte: number): number {
    return dataByte === this.dataBytes - 1 ? this.lastByteBits : this.shape.byteBits
  }

  /** The check bytes carry on the cycle of lanes from where the data bytes leave it. */
  private checkStart(lane: number): number {
    const { byteBits, interleave } = this.shape
    return this.k + ((lane + interleave - (this.dataBytes % interleave)) % interleave) * byteBits
  }
}

const BLIND_SPOT = 'A data byte that turns from all zeros to all ones, or back, is never noticed.'

export function burstCodec(shape: Shape, burstBits: number): IntegerCodec {
  const guarantees: Guarantee[] = [
    { promise: 'corrects', errors: { kind: 'flips', count: 1 } },
    { promise: 'detects', errors: { kind: 'symbols', count: 1, burst: burstBits } },
  ]
  const length = Math.min(burstBits, longestSplitBurst(shape))
  if (length > 1) guarantees.push({ promise: 'detects', errors: { kind: 'burst', length } })
  return new IntegerCodec(shape, burstErrors(shape.byteBits, burstBits), guarantees, [
    'This is not SEC-DED: two flipped bits outside one short burst in a byte can be miscorrected silently.',
    BLIND_SPOT,
  ])
}

export function spottyCodec(shape: Shape, lostBits: number): IntegerCodec {
  const guarantees: Guarantee[] = [{ promise: 'corrects', errors: { kind: 'flips', count: 1, oneWay: true } }]
  if (lostBits > 1) {
    guarantees.push({
      promise: 'corrects',
      errors: { kind: 'symbols', count: 1, flips: lostBits, oneWay: true },
    })
  }
  const length = Math.min(lostBits, longestSplitBurst(shape))
  if (length > 1) guarantees.push({ promise: 'corrects', errors: { kind: 'burst', length, oneWay: true } })
  return new IntegerCodec(shape, spottyErrors(shape.byteBits, lostBits), guarantees, [
    'Only ones that turn to zeros are corrected. Upsets go both ways, and one zero that turns to a one can corrupt data silently.',
    BLIND_SPOT,
  ])
}
