import type { Codec, FailsOn } from '@shared/codes/contract/codec'
import { type FaultKind, isTransient } from '../faults/fault'
import { MOST_SPLIT_BITS, partsOf, type Patterns, Risk, riskOfSums } from './exhaustive'
import { type Damage, guaranteed, type Guaranteed } from './guaranteed'

/** A footprint, worked out. Kinds that do the same to a word share one. */
interface Shape extends Damage {
  id: number
  anyPart: boolean
  patterns?: () => Patterns
}

/** The risk of a sequence of shapes, and by the id of one more shape, of the longer ones. */
interface Known {
  risk?: Risk
  next: Known[]
}

const MOST_SUMS_OF_PARTS = 1024
const MOST_ENUMERATED_FAULTS = 5

/**
 * Rules out failure for faults of given kinds in one word, wherever in it they fall: by the code's guarantees,
 * or by decoding every case. What it cannot rule out, the engines play.
 */
export class Prover {
  private readonly guaranteed: Guaranteed
  private readonly enumerable: boolean
  private readonly shapeOfKind = new WeakMap<FaultKind, Shape>()
  private readonly shapes = new Map<string, Shape>()
  private readonly known: Known = { next: [] }
  private readonly risks = new Map<string, Risk>()
  private readonly harmless = new WeakMap<FaultKind, boolean>()
  /** The visit in which each was last counted. */
  private readonly seenBits: Float64Array
  private readonly seenSymbols: Float64Array
  private visits = 0

  constructor(
    private readonly codec: Codec,
    flagged: boolean,
    private readonly failsOn: FailsOn = 'any',
  ) {
    this.guaranteed = guaranteed(codec, flagged)
    this.seenBits = new Float64Array(codec.n)
    this.seenSymbols = new Float64Array(2 * codec.n)
    this.enumerable = !codec.dataDependent && !flagged
  }

  /** Of one fault of each kind listed, and of any fewer. */
  riskOf(kinds: readonly FaultKind[]): Risk {
    if (kinds.length > MOST_ENUMERATED_FAULTS)
      return this.riskOfShapes(kinds.map((kind) => this.shapeOf(kind)))
    let known = this.known
    for (const kind of kinds) known = known.next[this.shapeOf(kind).id] ??= { next: [] }
    return (known.risk ??= this.riskOfShapes(kinds.map((kind) => this.shapeOf(kind))))
  }

  /** Whether faults of all these kinds can do just the same to a word. */
  areAlike(kinds: readonly FaultKind[]): boolean {
    return kinds.every((kind) => this.shapeOf(kind) === this.shapeOf(kinds[0]))
  }

  isHarmlessAlone(kind: FaultKind): boolean {
    let harmless = this.harmless.get(kind)
    if (harmless === undefined) this.harmless.set(kind, (harmless = this.riskOf([kind]) === Risk.None))
    return harmless
  }

  /** Whether any error within the very bits of these faults is corrected, with up to `strays` more bits anywhere. */
  correctsWithin(faults: readonly { bits: readonly number[] }[], strays = 0): boolean {
    const { seenBits, seenSymbols } = this
    const { symbolOf } = this.guaranteed
    const damage = { bits: strays, symbols: strays, oneWay: false }
    const visit = ++this.visits
    for (const { bits } of faults) {
      for (const bit of bits) {
        if (seenBits[bit] !== visit) damage.bits++
        if (seenSymbols[symbolOf[bit]] !== visit) damage.symbols++
        seenBits[bit] = seenSymbols[symbolOf[bit]] = visit
      }
    }
    return this.guaranteed.holds('corrects', [damage])
  }

  private riskOfShapes(shapes: Shape[]): Risk {
    if (this.guaranteed.holds('corrects', shapes)) return Risk.None
    const most = this.guaranteed.holds('detects', shapes) ? Risk.Due : Risk.Any
    if (!this.enumerable || shapes.length > MOST_ENUMERATED_FAULTS) return most
    const key = shapes
      .sort((a, b) => a.id - b.id)
      .map(({ id }) => id)
      .join()
    let risk = this.risks.get(key)
    if (risk === undefined) this.risks.set(key, (risk = Math.min(most, this.enumerate(shapes, most)) as Risk))
    return risk
  }

  private enumerate(shapes: Shape[], most: Risk): Risk {
    if (shapes.some(({ patterns }) => !patterns)) return most
    // The parts of the largest group alone tell when the sums are far too many.
    if (shapes.reduce((sums, { bits, anyPart }) => sums * (anyPart ? 2 ** bits : 1), 1) > MOST_SUMS_OF_PARTS)
      return most
    const ofFewer = Math.max(...shapes.map((_, index) => this.riskOfShapes(shapes.toSpliced(index, 1))))
    if (ofFewer >= most) return most
    return Math.max(
      ofFewer,
      riskOfSums(
        this.codec,
        shapes.map(({ patterns }) => patterns!()),
        this.failsOn,
      ),
    ) as Risk
  }

  private shapeOf(kind: FaultKind): Shape {
    let shape = this.shapeOfKind.get(kind)
    if (shape) return shape
    const { mostBits } = kind.footprint
    // A lasting fault does not toggle a bit that is wrong already, so it may add only a part of its group.
    const anyPart = kind.footprint.anyPart || !isTransient(kind)
    const listed = kind.footprint.groups()
    const groups = listed && distinct(listed)
    const oneWay = kind.effect === 0
    const key = `${groups?.join(' ') ?? mostBits} ${anyPart} ${oneWay}`
    shape = this.shapes.get(key)
    if (!shape) {
      const size = groups ? this.measure(groups) : { bits: mostBits, symbols: mostBits }
      // Listed on first use, which a guarantee often makes needless.
      let parts: Patterns | undefined
      const listable = groups && (!anyPart || size.bits <= MOST_SPLIT_BITS)
      const patterns = listable
        ? () => (anyPart ? (parts ??= distinct(groups.flatMap(partsOf))) : groups)
        : undefined
      this.shapes.set(key, (shape = { id: this.shapes.size, ...size, oneWay, anyPart, patterns }))
    }
    this.shapeOfKind.set(kind, shape)
    return shape
  }

  private measure(groups: Patterns): Omit<Damage, 'oneWay'> {
    const { pinOf } = this.guaranteed
    const size = { bits: 0, symbols: 0, pins: pinOf && 0 }
    for (const group of groups) {
      size.bits = Math.max(size.bits, group.length)
      size.symbols = Math.max(size.symbols, new Set(group.map((bit) => this.guaranteed.symbolOf[bit])).size)
      if (pinOf) size.pins = Math.max(size.pins!, new Set(group.map((bit) => pinOf[bit])).size)
    }
    return size
  }
}

const provers = new WeakMap<Codec, Prover[]>()

/** What is proved holds of the code, so it serves every mission that has it. */
export function proverOf(codec: Codec, flagged: boolean, failsOn: FailsOn = 'any'): Prover {
  if (!provers.has(codec)) provers.set(codec, [])
  const variant = Number(flagged) + 2 * Number(failsOn === 'wrongData')
  return (provers.get(codec)![variant] ??= new Prover(codec, flagged, failsOn))
}

function distinct(groups: Patterns): Patterns {
  return [...new Map(groups.map((group) => [group.join(), group])).values()]
}
