import { it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { positiveMean } from '@shared/base/math/intervals'
import { Random } from '@shared/base/math/random'
import { Mission } from '@main/simulation/direct/mission'
import { playMission } from '@main/simulation/direct/play'
import { expectAgreement, modelOf } from '../../support/simulate'
import { sum } from './formulas'

it('dates a failure rightly where the faults that it foresees often mend the word', () => {
  const [words, toggles] = [200, 3]
  const model = modelOf({
    mission: { duration: '1 h' },
    memory: { words },
    code: 'none:k=1',
    scrub: 'none',
    part: { upsetRate: `${toggles} /bit/h` },
  })
  const mission = new Mission(model, 1, false)
  const times = range(1500).map((index) => playMission(mission, new Random(1, 0, index))!.at)
  // A cell has failed by t if it has toggled an odd number of times by then, and never again before the final read.
  const failedBy = (t: number): number => (-Math.expm1(-2 * toggles * t) / 2) * Math.exp(-toggles * (1 - t))
  const mean = sum(range(1000).map((step) => (1 - failedBy((step + 0.5) / 1000)) ** words / 1000))
  expectAgreement(positiveMean(times), mean)
})
