// Under `scrub.writeBack: corrected`, a window starts with write errors only if its scrub corrected the word.
import type { Random } from '@shared/base/math/random'
import { needsCorrecting } from '../fate/scrub-writes'
import { type FaultSource, inWord } from '../faults/fault'
import type { Model } from '../model/model'
import { chanceOf, drawEvents, type Exposure, exposureOf } from './events'

/** The search back in time ends where the rest of the chain can add no more than this share. */
const NEGLIGIBLE = 1e-4
const LONGEST_CHAIN = 200

export function ofScrubWrites({ kind }: FaultSource): boolean {
  return !!kind.needsCorrection
}

/**
 * What a word meets in a window, with the weight of the choice made. The scrub that opens the window is taken to
 * have written half of the time, however seldom it does.
 */
export function exposureAfterScrub(
  model: Model,
  sources: readonly FaultSource[],
  word: number,
  { start, end }: { start: number; end: number },
  random: Random,
): { exposure: Exposure; weight: number } {
  const exposure = exposureOf(sources, word, start, end)
  const mayBeWritten = (source: FaultSource, index: number): boolean =>
    ofScrubWrites(source) && exposure.means[index] > 0
  if (!model.schedule.sparesCleanWords || !sources.some(mayBeWritten)) return { exposure, weight: 1 }
  const wrote = chanceOfCorrection(model, sources, word, start, random)
  const share = Math.max(0.5, Math.min(wrote, 1))
  if (random.uniform() < share) return { exposure, weight: wrote / share }
  const others = sources.filter((source) => !ofScrubWrites(source))
  return { exposure: exposureOf(others, word, start, end), weight: (1 - wrote) / (1 - share) }
}

/**
 * An unbiased estimate of the chance q that the scrub at a time corrects a word. With u the chance of an error
 * since the rewrite before, and v that of an error in that rewrite, q = u + (1 − u)·v·q′, where q′ is the same
 * chance for the scrub before.
 */
export function chanceOfCorrection(
  model: Model,
  sources: readonly FaultSource[],
  word: number,
  scrub: number,
  random: Random,
): number {
  const [writes, others] = [sources.filter(ofScrubWrites), sources.filter((source) => !ofScrubWrites(source))]
  const chanceOfError = (some: FaultSource[], from: number, to: number): number => {
    const exposure = exposureOf(some, word, from, to)
    if (!(exposure.mean > 0)) return 0
    const { faults, weight } = drawEvents(exposure, 1, true, random)
    return needsCorrecting(model, word, inWord(faults, word), to) ? weight * chanceOf(exposure, 1, true) : 0
  }
  let [chance, rest] = [0, 1]
  for (let end = scrub, links = 0; end > 0 && Math.abs(rest) > NEGLIGIBLE * chance; links++) {
    if (links === LONGEST_CHAIN) return chance + rest
    const start = model.schedule.previousRewrite(word, end)
    const since = chanceOfError(others, start, end)
    chance += rest * since
    rest *= (1 - since) * chanceOfError(writes, start, end)
    end = start
  }
  return chance
}
