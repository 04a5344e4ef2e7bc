import { range } from '@shared/base/math/combinations'
import { anyOf, binomial, N, perHour, sum, tenHours, toggled, WORDS } from '../formulas'

const scrub = { period: '1 h', pass: '0 s', writeBack: 'corrected' }

/**
 * A chain over the hours of one word, by whether the scrub wrote it. A cell that is wrong for good has every scrub
 * write, and leaves no room for another error.
 */
function wordFails({ writeError, upsets = 0, stuck = 0 }) {
  const hit = toggled(upsets)
  const wrong = { written: hit * (1 - writeError) + writeError * (1 - hit), spared: hit }
  const sticks = -Math.expm1(-stuck / 2)
  let state = { written: 1, spared: 0, stuck: 0 }
  for (const hour of range(10)) {
    const from = (keys, chance) => sum(keys.map((key) => state[key] * chance(wrong[key])))
    const whole = ['written', 'spared']
    state = {
      spared: from(whole, (p) => ((1 - p) * (1 - sticks)) ** N),
      written: from(whole, (p) => binomial(1, N, p) * (1 - sticks) ** N),
      stuck:
        from(whole, (p) => binomial(1, N, sticks) * (1 - p) ** (N - 1)) +
        (hour > 0 ? state.stuck * ((1 - wrong.written) * (1 - sticks)) ** (N - 1) : 0),
    }
  }
  return 1 - sum(Object.values(state))
}

const gentle = (name, rates, words = WORDS) => ({
  name: `scrubs that rewrite only corrected words, with ${name}`,
  scenario: tenHours({
    scrub,
    memory: { technology: 'mram', words },
    part: {
      writeErrorRate: rates.writeError,
      upsetRate: perHour(rates.upsets ?? 0),
      stuckRate: perHour(rates.stuck ?? 0),
    },
  }),
  failure: anyOf(words, wordFails(rates)),
})

export const cases = [
  gentle('write errors alone', { writeError: 7e-4 }),
  gentle('chains of write errors', { writeError: 6e-3 }, 20),
  gentle('upsets', { writeError: 1.5e-3, upsets: 6e-4 }, 100),
  gentle('stuck cells', { writeError: 3e-4, stuck: 6e-5 }),
]
