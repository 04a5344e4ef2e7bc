import { describe, expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { proportion } from '@shared/base/math/intervals'
import { ConstantIntensity } from '@main/simulation/time/intensity'
import { RandomTicks, SweepTicks } from '@main/simulation/time/ticks'
import { expectAgreement } from '../../../support/simulate'

describe('a sweep of 4 words in the first half of every 8 h', () => {
  const sweep = new SweepTicks(new ConstantIntensity(1 / 8), 0.5, 4, 80)

  it('reaches word w at w h into each period, but not at time 0', () => {
    expect(range(4).map((word) => sweep.next(word, 0))).toEqual([8, 1, 2, 3])
    expect(range(4).map((word) => sweep.next(word, 18))).toEqual([24, 25, 26, 19])
    expect(range(4).map((word) => sweep.previous(word, 18))).toEqual([16, 17, 10, 11])
    expect(sweep.previous(3, 3)).toBe(0)
  })

  it('answers for one word at times in any order', () => {
    expect([18, 18.5, 19, 10, 11, 2].map((time) => sweep.next(3, time))).toEqual([19, 19, 27, 11, 19, 3])
  })

  it('knows how far it has come', () => {
    expect([17, 19.5, 21].map((time) => sweep.position(time))).toEqual([1, 3, undefined])
  })
})

describe('random ticks', () => {
  const ticksOf = (key, salt) => new RandomTicks(new ConstantIntensity(2), { key }, salt)
  const ticks = ticksOf(7, 1)

  it('are the same forwards and backwards', () => {
    for (let time = 0, count = 0; count < 500; count++) {
      const next = ticks.next(3, time)
      expect(ticks.previous(3, next)).toBe(time)
      time = next
    }
  })

  it.each([0.1, 0.5, 2])('leave a gap of %d h as often as a Poisson process does', (gap) => {
    const quiet = range(20_000).filter((word) => ticks.next(word, 3.3) > 3.3 + gap)
    expectAgreement(proportion(quiet.length, 20_000), Math.exp(-2 * gap))
  })

  it('are independent of those of another mission, and of another kind of access', () => {
    for (const other of [ticksOf(9, 1), ticksOf(7, 2)]) {
      const earlier = range(20_000).filter((word) => ticks.next(word, 1) < other.next(word, 1))
      expectAgreement(proportion(earlier.length, 20_000), 0.5)
    }
  })
})
