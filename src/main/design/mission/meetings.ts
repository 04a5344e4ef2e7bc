import { Random } from '@shared/base/math/random'
import type { Meetings } from '@shared/design/mission/problem'
import type { Model } from '@main/simulation/model/model'

const SAMPLES = 4000

/**
 * A window between two rewrites that holds the integral F of the environment's factor has F^N / N! sets of N
 * strikes. The windows are the schedule's own. Their times are spread evenly over the first three powers of the
 * factor, so that a short flare counts as it should.
 */
export function meetingsOf({ scenario, phases, schedule, space, realization }: Model): Meetings {
  const { duration } = scenario.mission
  const intensities = [1, 2, 3].map((power) => phases.intensity(({ factor }) => factor ** power))
  const totals = intensities.map((intensity) => intensity.between(0, duration))
  const [radiation] = intensities
  const random = new Random(0)
  let [pairs, triples] = [0, 0]
  intensities.forEach((intensity, index) => {
    for (let sample = 0; sample < SAMPLES; sample++) {
      realization.key = random.int32()
      const time = intensity.after(0, (totals[index] * (sample + random.uniform())) / SAMPLES)
      const word = random.below(space.words)
      const end = Math.min(duration, schedule.nextRewrite(word, time))
      const window = radiation.between(schedule.previousRewrite(word, time), end)
      const density = intensities.reduce((sum, other, i) => sum + other.rateAt(time) / totals[i], 0)
      const weight = density && radiation.rateAt(time) / (density * SAMPLES)
      pairs += (weight * window) / 2
      triples += (weight * window ** 2) / 6
    }
  })
  return [space.words * totals[0], space.words * pairs, space.words * triples]
}
