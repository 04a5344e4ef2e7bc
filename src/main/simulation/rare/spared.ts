// Spare words. The other words ask for spares as a Poisson process N(t), independent of the sampled one. That word's
// request number j, counted from 0, is refused if N(t_j) + j spares or more are taken by then, and so are all after it.
import { createBits, equalBits, getBit } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { poissonTail, poissonTerm } from '@shared/base/math/poisson'
import { Random } from '@shared/base/math/random'
import { Spares } from '../fate/spares'
import type { Fault, FaultSource } from '../faults/fault'
import type { Model } from '../model/model'
import { AtStart } from '../time/intensity'

const LINEARITY_TRIES = 64
/** In standard deviations. */
const SURE = 8

/** The sources whose faults can be given a spare. */
export function sparedSources({ scenario, schedule, sources }: Model): FaultSource[] {
  return scenario.memory.spares && schedule.scrubs
    ? sources.filter(({ kind }) => kind.lifetime === Infinity)
    : []
}

/** Whether the requests have a known rate, and come one at a time. */
export function requestsAreKnown(model: Model): boolean {
  const { codec, regionSources } = model
  const isKnown = (source: FaultSource): boolean =>
    !(source.intensity instanceof AtStart) && (chanceToShow(model, source) === 1 || hasEvenBits(codec))
  return regionSources.length === 0 && sparedSources(model).every(isKnown)
}

/** Each bit of a linear code that is not always 0 is 1 for half of the data. */
function hasEvenBits(codec: Model['codec']): boolean {
  const random = new Random(0)
  const [a, b, wordA, wordB, wordOfSum, used] = [codec.k, codec.k, codec.n, codec.n, codec.n, codec.n].map(
    createBits,
  )
  for (let tries = 0; tries < LINEARITY_TRIES; tries++) {
    random.fill(a, codec.k)
    random.fill(b, codec.k)
    codec.encode(a, wordA)
    codec.encode(b, wordB)
    codec.encode(
      a.map((bits, index) => bits ^ b[index]),
      wordOfSum,
    )
    if (
      !equalBits(
        wordOfSum,
        wordA.map((bits, index) => bits ^ wordB[index]),
      )
    )
      return false
    wordA.forEach((bits, index) => (used[index] |= bits))
  }
  return range(codec.n).every((bit) => getBit(used, bit))
}

/** A cell that is stuck at the value that it holds shows only once the data change. */
function chanceToShow({ schedule }: Model, { kind }: FaultSource): number {
  return kind.effect === 'invert' || schedule.writes ? 1 : 0.5
}

function requestsBy(model: Model, time: number): number {
  return sparedSources(model).reduce(
    (sum, source) => sum + chanceToShow(model, source) * source.expected(0, time),
    0,
  )
}

/** The replacements of a word with these faults, given that it is refused one or that it is not, and the chance of that. */
export function drawReplacements(
  model: Model,
  faults: readonly Fault[],
  refused: boolean,
  random: Random,
): { replacements: Fault[]; chance: number } {
  const spares = model.scenario.memory.spares!
  const requests = new Spares(model, Infinity).requestsOf(faults)
  const refusals = requests.map(({ fault }, index) =>
    index < spares ? poissonTail(spares - index, requestsBy(model, fault.at)) : 1,
  )
  const ever = refusals.at(-1) ?? 0
  const draw = random.uniform() * ever
  const granted = refused ? refusals.filter((chance) => chance <= draw).length : requests.length
  return {
    replacements: requests.slice(0, granted).map(({ replacement }) => replacement),
    chance: refused ? ever : 1 - ever,
  }
}

/**
 * Words that were refused a spare come together, so they do not fail independently. With X of them, each failing with
 * the chance q, the hazard is too high by about q²·(E X(X − 1) − (E X)²) / 2. This is twice that, since the first
 * to be refused fail the most. `failing` is q·E X.
 */
export function hazardFromSharing(model: Model, until: number, failing: number): number {
  if (!(failing > 0)) return 0
  const [spares, mean] = [model.scenario.memory.spares!, requestsBy(model, until)]
  // Where the spares surely run out, X is N − spares.
  let [excess, clumping] = [mean - spares, spares]
  if (mean < spares + SURE * Math.sqrt(mean)) {
    let pairs = (excess = 0)
    for (let over = 1; over < 2 * SURE * (1 + Math.sqrt(mean)); over++) {
      const chance = poissonTerm(spares + over, mean)
      excess += over * chance
      pairs += over * (over - 1) * chance
    }
    clumping = Math.max(0, pairs - excess ** 2)
  }
  return Math.min(1, failing / excess) ** 2 * clumping
}
