// What the cases share. Nothing here comes from the simulation. Times are in hours.
import { createBits, equalBits, flipBit } from '@shared/base/math/bits'
import { choose, range } from '@shared/base/math/combinations'
import { Status } from '@shared/codes/contract/codec'

export const WORDS = 1000
/** The bits of the default code, which fails whenever two or more are wrong. */
export const N = 39

/** A mission of 10 h, with all words scrubbed together on the hour. */
export const tenHours = (overrides, technology = 'sram') => ({
  mission: { duration: '10 h' },
  memory: { technology, words: WORDS },
  code: 'hsiao:k=32',
  scrub: { period: '1 h', pass: '0 s' },
  ...overrides,
})

export const perHour = (rate) => `${rate} /bit/h`

export const sum = (values) => values.reduce((total, value) => total + value, 0)

/** The chance of an odd number of toggles, given their mean. */
export const toggled = (mean) => -Math.expm1(-2 * mean) / 2

export const binomial = (count, n, p) =>
  count > n ? 0 : choose(n, count) * p ** count * (1 - p) ** (n - count)

/** Summed from the tail, which keeps its digits when p is tiny. */
export const moreThan = (most, n, p) => sum(range(8, most + 1).map((count) => binomial(count, n, p)))

/** Hazards of independent trials add up. */
export const hazardOf = (chance) => -Math.log1p(-chance)
export const failureOf = (hazard) => -Math.expm1(-hazard)
export const anyOf = (trials, chance) => failureOf(trials * hazardOf(chance))

/** Of one word of the default code over a window in which each cell has this mean number of toggles. */
export const windowHazard = (mean) => hazardOf(moreThan(1, N, toggled(mean)))

/** The mean hazard of a word under a sweep that takes its whole period, given the hazard of each window. */
export function sweptHazard(duration, period, hazardIn) {
  const offsets = range(20).map((index) => (index + 0.5) / 20)
  const windows = range(Math.ceil(duration / period) + 1)
  const clip = (periods) => Math.min(duration, Math.max(0, periods * period))
  const hazards = offsets.flatMap((offset) =>
    windows.map((index) => hazardIn(clip(index + offset - 1), clip(index + offset))),
  )
  return sum(hazards) / offsets.length
}

/** What the decoder makes of data with these bits of their codeword wrong. */
export function outcomeOf(codec, wrong, data = createBits(codec.k)) {
  const [word, decoded] = [createBits(codec.n), createBits(codec.k)]
  codec.encode(data, word)
  for (const bit of wrong) flipBit(word, bit)
  if (codec.decode(word, decoded) === Status.Detected) return 'due'
  return equalBits(decoded, data) ? 'fine' : 'sdc'
}

/**
 * The failure of a memory whose accesses all come at random: a Markov chain on the wrong bits of one word,
 * integrated in small steps. Rates are per word. `mending` reads rewrite the word, and `reads` do not.
 */
export function chainFailure({
  duration = 10,
  upsets = 0,
  reads = 0,
  mending = 0,
  writes = 0,
  disturb = 0,
  writeError = 0,
}) {
  const [steps, counts] = [10_000, range(7)]
  const written = counts.map((count) => binomial(count, N, writeError))
  // From no wrong bit and from one, what a read leaves behind.
  const disturbed = [
    counts.map((count) => binomial(count, N, disturb)),
    counts.map(
      (count) =>
        disturb * binomial(count, N - 1, disturb) +
        (count && (1 - disturb) * binomial(count - 1, N - 1, disturb)),
    ),
  ]
  let state = written
  for (let step = 0; step < steps; step++) {
    const rewritten = mending * (state[0] + state[1]) + writes * sum(state)
    state = state.map((chance, count, old) => {
      const hit = upsets * ((old[count - 1] ?? 0) * (N - count + 1) + (old[count + 1] ?? 0) * (count + 1))
      const read = reads * (old[0] * disturbed[0][count] + old[1] * disturbed[1][count])
      const leaving = chance * (N * upsets + reads + mending + writes)
      return chance + (duration / steps) * (hit + read + rewritten * written[count] - leaving)
    })
  }
  return 1 - (state[0] + state[1]) ** WORDS
}
