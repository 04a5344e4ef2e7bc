import { forEachCombination, range } from '@shared/base/math/combinations'
import { createCode } from '@shared/codes/catalogue/registry'
import { anyOf, failureOf, outcomeOf, perHour, tenHours, toggled, WORDS } from '../formulas'

const [WEAK, EPISODE] = [4, 0.5]

/**
 * A scrub finds an episode that began at a weak bit with the chance 1 − exp(−rate × duration). This sums over
 * every set of episodes, with up to two upsets on top. Episodes end before the next scrub, so scrubs are independent.
 */
function intermittent(code, rate, burst, upsetRate) {
  const { codec } = createCode(code)
  const [active, upset] = [failureOf(rate * EPISODE), toggled(upsetRate)]
  let chance = 0
  for (const set of range(2 ** WEAK)) {
    const starts = range(WEAK).filter((bit) => (set >> bit) & 1)
    const held = starts.flatMap((start) => range(burst, start)).filter((bit) => bit < WEAK)
    const ofSet = active ** starts.length * (1 - active) ** (WEAK - starts.length)
    const add = (hit) => {
      if (outcomeOf(codec, new Set([...held, ...hit])) !== 'fine')
        chance += ofSet * upset ** hit.length * (1 - upset) ** (codec.n - hit.length)
    }
    add([])
    for (const count of [1, 2]) forEachCombination(codec.n, count, add)
  }
  const cells = { bits: `0..${WEAK - 1}`, rate: perHour(rate), duration: `${EPISODE} h`, burst }
  return {
    name: `intermittent bursts of ${burst} and upsets under ${code}`,
    scenario: tenHours({ code, part: { upsetRate: perHour(upsetRate), intermittent: cells } }),
    failure: anyOf(10 * WORDS, chance),
  }
}

export const cases = [
  intermittent('hsiao:k=32', 3e-3, 1, 1e-4),
  intermittent('hsiao:k=32', 3e-5, 2, 1e-4),
  intermittent('fuec', 3e-3, 2, 3e-4),
]
