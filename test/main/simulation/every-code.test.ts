import { expect, it } from 'vitest'
import { createCode, families } from '@shared/codes/catalogue/registry'
import { simulate } from '../../support/simulate'

it.each(families.flatMap((family) => family.catalogue))('runs a word of %s to failure', async (code) => {
  const { n, guarantees } = createCode(code).codec
  const sureFlips = guarantees.map(({ promise, errors }) =>
    promise === 'corrects' && errors.kind === 'flips' && !errors.within && !errors.oneWay ? errors.count : 0,
  )
  const fewestToFail = 1 + Math.max(0, ...sureFlips)
  // The word takes that many upsets a day, so it lives a day or more on average.
  const part = { upsetRate: `${fewestToFail / n} /bit/day` }
  const { mttfHours } = await simulate(
    { code, mission: { duration: '1 day' }, memory: { words: 1 }, scrub: 'none', part },
    { engine: 'direct', missions: 10 },
  )
  expect(mttfHours.bound).toBeUndefined()
  expect(mttfHours.value).toBeGreaterThan(12)
})
