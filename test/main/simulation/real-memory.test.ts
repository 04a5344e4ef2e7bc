import { expect, it } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { analyseLogs } from '@shared/radiation/beam-log/analyse'
import { readLog } from '@shared/radiation/beam-log/read'
import { noBeamLogs, realLog } from '../../support/beam-logs'
import { simulate } from '../../support/simulate'

const WORDS = 2 ** 17
/** A whole memory would fail in nearly every run, which says little of how many words did. */
const SLICE = 1024

/** An 8-bit SEC-DED word fails at its second flip, so the hazard of a run is the mean number of such words. */
async function predictedWords(flips: number, seed: number): Promise<number> {
  const scenario = {
    mission: { duration: '1 h' },
    memory: { words: SLICE },
    code: 'hsiao:k=4',
    scrub: 'none',
    part: { upsetRate: `${flips / (8 * WORDS)} /bit/h` },
  }
  const { failure } = await simulate(scenario, { precision: 0.02, seed })
  return (-Math.log1p(-failure.value) * WORDS) / SLICE
}

it.skipIf(noBeamLogs)(
  'predicts the words with two flips in 22 runs of a real SRAM',
  async () => {
    const logs = range(22).map((run) => realLog(`SRAM${10 + run}`))
    const seen = analyseLogs({ logs, words: WORDS, wordBits: 8 })
    expect(seen).toMatchObject({ flips: 14_099, wordsWithSeveralFlips: 37, warnings: [] })
    expect(seen.wordsByChance).toBeCloseTo(40.9, 1)
    expect(seen.sameWordShare.bound).toBe('upper')

    let predicted = 0
    for (const [run, { text }] of logs.entries())
      predicted += await predictedWords(readLog(text, WORDS, 8).flat().length, run + 1)
    expect(predicted / 40.9).toBeCloseTo(1, 1)
    // The exact 95 % limits of a count of 37.
    expect(predicted).toBeGreaterThan(26.05)
    expect(predicted).toBeLessThan(51.0)
  },
  120_000,
)
