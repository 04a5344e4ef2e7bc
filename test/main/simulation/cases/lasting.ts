import { range } from '@shared/base/math/combinations'
import { anyOf, binomial, failureOf, moreThan, N, perHour, sum, tenHours, WORDS } from '../formulas'
import { stuckWindow } from '../reference-formulas'

/** Every scrub finds new data, which a word with s stuck cells survives with the chance (1 + s) / 2^s. */
function rewrittenFailure(stuckRate) {
  let state = range(6).map((stuck) => Number(stuck === 0))
  for (let scrub = 0; scrub < 10; scrub++) {
    state = state.map((_, stuck, old) => {
      const ways = range(stuck + 1).map(
        (before) => old[before] * binomial(stuck - before, N - before, failureOf(stuckRate)),
      )
      return (sum(ways) * (1 + stuck)) / 2 ** stuck
    })
  }
  return 1 - sum(state) ** WORDS
}

/** Follows the number of words found stuck so far, from scrub to scrub. Those beyond the spares stay stuck. */
function sparedFailure(spares, rates) {
  const { wholeFails, becomesStuck, stuckFails } = stuckWindow({ ...rates, period: 1 })
  let state = range(100).map((found) => Number(found === 0))
  for (let scrub = 0; scrub < 10; scrub++) {
    const next = state.map(() => 0)
    state.forEach((chance, found) => {
      const stuck = Math.max(0, found - spares)
      const survives = chance * (1 - stuckFails) ** stuck * (1 - wholeFails) ** (WORDS - stuck)
      for (let more = 0; more < 20 && found + more < next.length; more++)
        next[found + more] += survives * binomial(more, WORDS - stuck, becomesStuck / (1 - wholeFails))
    })
    state = next
  }
  return 1 - sum(state)
}

const spared = (spares) => ({
  name: `${spares} spare words for about 39 that stick`,
  scenario: tenHours({
    memory: { technology: 'sram', words: WORDS, spares },
    part: { upsetRate: perHour(1e-4), stuckRate: perHour(2e-4) },
  }),
  failure: sparedFailure(spares, { rate: 1e-4, stuckRate: 2e-4 }),
})

/** Weibull's law. A broken cell reads 0, which is wrong for half of the data. */
const brokenBy = (time) => anyOf(WORDS, moreThan(1, N, failureOf((time / 640) ** 1.5) / 2))

/** The tails of the normal law beyond 3 and 4 standard deviations. */
const [BEYOND_3, BEYOND_4] = [1.3499e-3, 3.1671e-5]

export const cases = [
  {
    name: 'writes that decide anew which stuck cells are wrong',
    scenario: tenHours({ part: { stuckRate: perHour(1.3e-4) }, workload: { writes: `${12 * WORDS} /h` } }),
    failure: rewrittenFailure(1.3e-4),
    causes: { lasting: 1 },
  },
  spared(15),
  spared(200),
  {
    name: 'barriers that break down',
    scenario: tenHours({ part: { breakdown: { life: '640 h', shape: 1.5 } } }, 'mram'),
    failure: brokenBy(10),
    mttfHours: sum(range(600).map((step) => 0.1 * (1 - brokenBy(0.1 * (step + 0.5))))),
    causes: { lasting: 1 },
  },
  {
    name: 'cells whose resistance lies past the reference',
    scenario: tenHours(
      {
        part: {
          sensing: {
            parallel: { mean: '5000 ohm', sigma: '500 ohm' },
            antiparallel: { mean: '10500 ohm', sigma: '1000 ohm' },
            reference: '6500 ohm',
          },
        },
      },
      'mram',
    ),
    failure: anyOf(WORDS, moreThan(1, N, (BEYOND_3 + BEYOND_4) / 2)),
  },
]
