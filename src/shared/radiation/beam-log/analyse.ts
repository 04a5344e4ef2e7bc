import { inFile, InputError, requireWhole } from '@shared/base/errors/input-error'
import { countLimits } from '@shared/base/math/count-limits'
import type { Probability } from '@shared/base/math/estimate'
import { countOf, formatNumber } from '@shared/base/numbers/format'
import { recurringCells, unevenSpread, unreachedAddresses } from './checks'
import { bitsByWord, clustersOfEvents, hasSameWordShapes } from './part'
import { type Cycle, readLog } from './read'
import { LOG_LIMITS, type LoggedPart, type LogRequest, type LogResult } from './request'
import { findSignatures } from './signatures'

/** Pools the runs of one part, with their read cycles kept apart. */
export function analyseLogs(request: LogRequest): LogResult {
  const runs = readRuns(request)
  const { words, wordBits } = request
  const [cycles, cells] = [runs.flat(), words * wordBits]
  const flips = cycles.flat()
  const wordOf = (cell: number): number => Math.floor(cell / wordBits)
  const sharesWord = (event: number[]): boolean => bitsByWord(event, wordBits).length < event.length

  const { groups, ...search } = findSignatures(cycles, cells)
  const events = groups.collect(flips)
  // A strike that seldom hits one word twice leaves no signature, and yet it is what decides a mission.
  let place = 0
  for (const cycle of cycles)
    cycle.forEach((cell, at) => {
      if (at > 0 && wordOf(cell) === wordOf(cycle[at - 1])) groups.join(place - 1, place)
      place++
    })
  const joinedByWord = groups.collect(flips)
  const wordsByChance = (search.pairs * (wordBits - 1)) / cells
  const sameWordShare = excessShare(
    joinedByWord.filter(sharesWord).length,
    wordsByChance,
    joinedByWord.length,
  )

  const perWord = cycles.flatMap((cycle) => bitsByWord(cycle, wordBits))
  const signatureCount = Object.keys(search.signatures).length
  const falsePairs = ((search.operation === 'xor' ? 1 : 2) * search.pairs * signatureCount) / cells
  const addresses = events.map(([cell]) => wordOf(cell))
  const warnings = [...unevenSpread(addresses), ...recurringCells(runs, cells)]
  const clusters = clustersOfEvents(sameWordShare.bound ? events : joinedByWord, wordBits)
  if (!clusters) warnings.push('The events are too large or too varied for the clusters of a part.')
  const part = clusters && warnings.length === 0 ? partOf(clusters, request, flips.length) : undefined

  const notes = unreachedAddresses(addresses, words)
  if (signatureCount === 0)
    notes.push(
      'No signature was found. Either strikes flip single cells, or the log has too few of the others to show them.',
    )
  if (falsePairs >= 0.5)
    notes.push(
      `Chance is expected to join ${formatNumber(falsePairs)} pairs of separate flips, which count as multi-cell events. Fewer flips in a read cycle would lower that.`,
    )
  if (part) notes.push(...partNotes(part, wordBits))
  return {
    flips: flips.length,
    flipsPerWord: countByLength(perWord),
    wordsWithSeveralFlips: perWord.filter(({ length }) => length > 1).length,
    wordsByChance,
    ...search,
    falsePairs,
    events: events.length,
    eventsBySize: countByLength(events),
    sameWordEvents: events.filter(sharesWord).length,
    sameWordShare,
    ...(part && { part }),
    warnings,
    notes,
  }
}

function readRuns({ logs, words, wordBits }: LogRequest): Cycle[][] {
  requireWhole('The number of logs', logs.length, 1, LOG_LIMITS.files)
  requireWhole('The number of words', words, 16, LOG_LIMITS.words)
  requireWhole('The number of bits in a word', wordBits, 1, LOG_LIMITS.wordBits)
  let flips = 0
  const runs = logs.map(({ text, name }, at) =>
    inFile(name ?? `log ${at + 1}`, () => {
      const cycles = readLog(text, words, wordBits)
      if (cycles.length > 0 && logs.findIndex((log) => log.text === text) < at)
        throw new InputError('This log is given twice, which would make false signatures.')
      flips += cycles.flat().length
      if (flips > LOG_LIMITS.flips)
        throw new InputError(`With this one, the logs have over ${LOG_LIMITS.flips} flips.`)
      return cycles
    }),
  )
  if (flips === 0) throw new InputError('The logs hold no wrong word.')
  return runs
}

/**
 * The exact 95 % limits of a Poisson count, less its known background, as a share of all events. A count that
 * falls short of its background proves no more than a count of zero would.
 */
function excessShare(count: number, background: number, events: number): Probability {
  const share = (mean: number): number => Math.min(1, Math.max(0, mean - background) / events)
  const [fewest, most] = countLimits(count)
  const low = share(fewest)
  const high = share(Math.max(most, background + countLimits(0)[1]))
  return low > 0 ? { value: share(count), low, high } : { value: 0, low, high, bound: 'upper' }
}

function partOf(clusters: LoggedPart['clusters'], { logs, wordBits }: LogRequest, flips: number): LoggedPart {
  const layout = hasSameWordShapes({ clusters }) ? ', with memory.interleave at 1' : ''
  const source = `Clusters from ${countOf(flips, 'flip')} in ${countOf(logs.length, 'beam log')}. A row of a shape is one word of ${countOf(wordBits, 'bit')}${layout}.`
  return { source, clusters }
}

function partNotes(part: LoggedPart, wordBits: number): string[] {
  return [
    'A log gives no rate and no physical shapes. In the part, each word that a strike hits is a row of its shape. ' +
      `That holds for the particles of this test, and for a codeword that takes one word of ${countOf(wordBits, 'bit')} from the part, not several.`,
    hasSameWordShapes(part)
      ? "Set memory.interleave to 1: the log already shows the part's own interleaving, and more would hide the strikes that flip several bits of a word."
      : 'No shape puts two flips in one word, but the logs only bound the share of such strikes, and a share below the bound can still decide a mission.',
  ]
}

function countByLength(lists: unknown[][]): Record<string, number> {
  const counts: Record<string, number> = {}
  for (const { length } of lists) counts[length] = (counts[length] ?? 0) + 1
  return counts
}
