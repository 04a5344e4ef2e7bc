// The failure of five reference scenarios, for any size and rate. Times are in hours.
import { choose } from '@shared/base/math/combinations'
import {
  anyOf,
  binomial,
  failureOf,
  hazardOf,
  moreThan,
  N,
  sweptHazard,
  toggled,
  windowHazard,
} from './formulas'

const MINUTE = 1 / 60

/** 95 min at 0.2 and 5 min at 16.2, swept each minute. Each orbit after the first adds the same hazard. */
export function anomalyFailure({ words, rate, duration }) {
  const orbit = 100 * MINUTE
  const dose = (time) =>
    Math.floor(time / orbit) * orbit + 0.2 * (time % orbit) + 16 * Math.max(0, (time % orbit) - 95 * MINUTE)
  const over = (orbits) =>
    sweptHazard(orbits * orbit, MINUTE, (from, to) => windowHazard(rate * (dose(to) - dose(from))))
  return failureOf(words * (over(1) + (duration / orbit - 1) * (over(2) - over(1))))
}

/** One event of factor 300, swept each minute. The windows that it touches are summed, and the rest are all alike. */
export function flareFailure({ words, rate, duration, flare }) {
  const around = flare + 2 * MINUTE
  const dose = (time) => time + 299 * Math.min(flare, Math.max(0, time - MINUTE))
  const during = sweptHazard(around, MINUTE, (from, to) => windowHazard(rate * (dose(to) - dose(from))))
  return failureOf(words * (during + ((duration - around) / MINUTE) * windowHazard(rate * MINUTE)))
}

/** Two wrong bits among 32 of one part and 7 of another, in any window of an hour. */
export function splitFailure({ words, dataRate, checkRate, duration }) {
  const [p, q] = [toggled(dataRate), toggled(checkRate)]
  const chance =
    moreThan(1, 32, p) + binomial(1, 32, p) * moreThan(0, 7, q) + binomial(0, 32, p) * moreThan(1, 7, q)
  return anyOf(words * duration, chance)
}

/**
 * Rows of two interleaved words; 40 % of strikes are pairs. Each word fails as under single upsets, but two pairs
 * that share no cell fail both words of a row, and so are counted twice.
 */
export function pairsFailure({ words, rate, duration, period }) {
  const positions = 2 * N - 1
  const both = (choose(positions, 2) - (positions - 1)) * ((rate * period * 0.4) / 1.4) ** 2
  return failureOf((words / 2) * (duration / period) * (2 * windowHazard(rate * period) - hazardOf(both)))
}

/** What one window does to a word. Half of the cells that stick hold the wrong value; the others are too few to matter. */
export function stuckWindow({ rate, stuckRate, period }) {
  const [upset, stuck] = [toggled(rate * period), failureOf(stuckRate * period) / 2]
  const wrong = upset + stuck - upset * stuck
  return {
    wholeFails: moreThan(1, N, wrong),
    becomesStuck: N * stuck * (1 - wrong) ** (N - 1),
    stuckFails: moreThan(0, N - 1, wrong),
    upsetShare: upset / (upset + stuck),
  }
}

/** Follows a word, whole or with one wrong stuck cell, from scrub to scrub. */
export function stuckFigures({ words, duration, ...rates }) {
  const { wholeFails, becomesStuck, stuckFails, upsetShare: share } = stuckWindow(rates)
  let [stuck, failed, accumulation, lasting] = [0, 0, 0, 0]
  for (let left = Math.round(duration / rates.period); left > 0; left--) {
    const whole = 1 - stuck - failed
    const [fromWhole, fromStuck] = [whole * wholeFails, stuck * stuckFails]
    // A failure counts only if no other word has failed before it.
    const first = words * Math.exp(-words * (failed + (fromWhole + fromStuck) / 2))
    accumulation += first * fromWhole * share ** 2
    lasting += first * (fromWhole * (1 - share) + fromStuck) * (1 - share)
    failed += fromWhole + fromStuck
    stuck += whole * becomesStuck - fromStuck
  }
  const failure = anyOf(words, failed)
  const causes = { accumulation: accumulation / failure, lasting: lasting / failure }
  return { failure, causes: { ...causes, lastingPlusUpset: 1 - causes.accumulation - causes.lasting } }
}
