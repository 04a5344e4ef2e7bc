import { type Bits, getBit, setBit, setPositions } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { Random } from '@shared/base/math/random'
import type { Codec } from '@shared/codes/contract/codec'
import { describeGuarantee } from '@shared/codes/contract/describe-guarantee'
import type { Guarantee } from '@shared/codes/contract/guarantee'
import { patternSets } from '@shared/codes/patterns/error-class'
import { flipPatterns } from '@shared/codes/patterns/flip-patterns'
import { listedPatterns, type Pattern, type PatternSet } from '@shared/codes/patterns/pattern-set'
import { bitsAt, randomBits, Trial, zerosOnesAndRandom } from './trial'

/** In patterns × n, for each guarantee's set of one size. The patterns are seeded: more only go further. */
const DEPTH = Number(process.env.SCRUBJAY_PROOF_DEPTH ?? 1)
const MOST_ENUMERATED = 4_000_000 * DEPTH
const SAMPLED = 300_000 * DEPTH
const FEWEST_SAMPLES = 32

interface Probe {
  set: PatternSet
  /** Whether the patterns are all there is to vary, so that listing them is a proof. */
  listable: boolean
  random: Random
  check(pattern: Pattern): void
}

class Breach extends Error {}

/** Says how the codec breaks one of its guarantees, if a search of their error classes finds that it does. */
export function findBreach(codec: Codec, guarantees = codec.guarantees) {
  const probes = guarantees.flatMap((guarantee) => probesOf(codec, guarantee))
  try {
    for (const probe of probes) search(probe, codec.n)
  } catch (error) {
    if (error instanceof Breach) return error.message
    throw error
  }
}

function search({ set, listable, random, check }: Probe, n: number) {
  if (listable && set.count * n <= MOST_ENUMERATED) return set.forEach(check)
  for (let i = 0; i < Math.max(FEWEST_SAMPLES, SAMPLED / n); i++) check(set.sample(random))
}

function probesOf(codec: Codec, guarantee: Guarantee): Probe[] {
  const { errors, erasures = 0, anyFlags } = guarantee
  const sets = patternSets(errors, codec).filter(({ count }) => count > 0)
  if (sets.length === 0 && erasures === 0)
    throw new Error(`"${describeGuarantee(guarantee)}" promises nothing.`)
  const units = errors.kind === 'symbols' ? codec.symbols! : range(codec.n).map((bit) => [bit])

  const probe = (
    set: PatternSet,
    addFlags?: (pattern: Pattern, random: Random) => [Pattern, Bits],
  ): Probe => {
    const random = new Random(1)
    const read = reader(codec, guarantee, new Random(2))
    const check = addFlags ? (pattern) => read(...addFlags(pattern, random)) : (pattern) => read(pattern)
    return { set, listable: !addFlags, random, check }
  }
  const erase = (pattern: Pattern, random: Random): [Pattern, Bits] => {
    const count = Math.min(units.length, random.below(2) ? erasures : 1 + random.below(erasures))
    const flagged = unitChoices(count)
      .sample(random)
      .flatMap((unit) => units[unit])
    const allWrong = random.below(4) === 0
    const wrong = flagged.filter(() => allWrong || random.below(2))
    return [[...pattern.filter((bit) => !flagged.includes(bit)), ...wrong], bitsAt(codec.n, flagged)]
  }
  const choices: PatternSet[] = []
  const unitChoices = (count: number) => (choices[count] ??= flipPatterns(range(units.length), count))
  const flagAny = (pattern: Pattern, random: Random): [Pattern, Bits] => {
    const flags = bitsAt(codec.n, random.below(2) ? pattern.filter(() => random.below(2)) : [])
    const more = Math.floor((2 * codec.n) ** random.uniform()) - 1
    for (let i = 0; i < more; i++) setBit(flags, random.below(codec.n), 1)
    return [pattern, flags]
  }
  return [
    ...sets.map((set) => probe(set)),
    ...(erasures > 0 ? [listedPatterns([[]]), ...sets].map((set) => probe(set, erase)) : []),
    ...(anyFlags ? sets.map((set) => probe(set, flagAny)) : []),
  ]
}

/** Reads all-zero, all-one and random data through a pattern. */
function reader(codec: Codec, guarantee: Guarantee, random: Random) {
  const { promise, errors } = guarantee
  const trials = zerosOnesAndRandom(codec, random)
  return (pattern: Pattern, flags?: Bits) => {
    if (codec.dataDependent || errors.oneWay) trials[2] = new Trial(codec, randomBits(codec.k, random))
    for (const trial of trials) {
      const flipped = errors.oneWay ? pattern.filter((bit) => getBit(trial.word, bit)) : pattern
      // Part of a pattern is in the pattern's class, unless the class is a list.
      if (errors.kind === 'listed' && flipped.length < pattern.length) continue
      const outcome = trial.read(flipped, flags)
      if (outcome === 'corrected' || (outcome === 'detected' && promise === 'detects')) continue
      throw new Breach(
        `It says that it ${describeGuarantee(guarantee)}. But errors in bits [${flipped}] are ${outcome}, with ` +
          `bits [${flags ? setPositions(flags) : ''}] flagged and data bits [${setPositions(trial.data)}] set.`,
      )
    }
  }
}
