import { InputError, requireWhole } from '@shared/base/errors/input-error'
import { createBits, flipBit, getBit, popCount } from '@shared/base/math/bits'
import { range } from '@shared/base/math/combinations'
import { usualCodes } from '@shared/codes/catalogue/registry'
import type { Codec } from '@shared/codes/contract/codec'
import { MOST_CHECK_BITS } from '@shared/design/column-set'
import type { MissionProblem } from '@shared/design/mission/problem'
import type { Model } from '@main/simulation/model/model'
import type { GoalOf } from '../driver/driver'
import { meetingsOf } from './meetings'

const MOST_DATA_BITS = 512

/** Throws `InputError` for a scenario or a goal that the search does not suit. */
export function problemOf(model: Model, goal: Omit<GoalOf<'mission'>, 'scenario'>): MissionProblem {
  const { codec, scenario } = model
  const { k, n } = codec
  const { checkBits = n - k, minimize = 'failure' } = goal
  const misfit = misfitOf(model)
  if (misfit) throw new InputError(misfit)
  if (minimize !== 'failure' && minimize !== 'sdc')
    throw new InputError(`A code for a mission can minimize failure or sdc, not ${minimize}.`)
  if (goal.checkBits === undefined && (checkBits < 2 || checkBits > MOST_CHECK_BITS)) {
    throw new InputError(
      `The search takes 2 to ${MOST_CHECK_BITS} check bits, and the scenario's code has ${checkBits}. Give a number of check bits.`,
    )
  }
  requireWhole('The number of check bits', checkBits, 2, MOST_CHECK_BITS)

  const { part, checkPart, memory } = scenario
  const placed = checkPart
    ? [
        { ...part, bits: range(k) },
        { ...checkPart, bits: range(checkBits, k) },
      ]
    : [{ ...part, bits: range(k + checkBits) }]
  const known = [...usualCodes(k).map(({ code }) => code.codec), codec]
  const starts = known
    .filter((other) => other.n <= k + checkBits)
    .map(dataColumns)
    .filter(correctsSingles)
  return {
    k,
    checkBits,
    minimize,
    parts: placed.map(({ upsetRate, clusters, bits }) => ({ upsetRate, clusters, bits })),
    interleave: memory.interleave,
    meetings: meetingsOf(model),
    starts: [...new Map(starts.map((columns) => [columns.join(), columns])).values()],
  }
}

function misfitOf({ scenario: { memory }, codec, sources }: Model): string | undefined {
  if (memory.technology === 'dram')
    return 'A DRAM module fails by whole rows, banks and devices, which this search does not weigh. Use "scrubjay optimize" to choose a symbol code.'
  if (memory.placement === 'tile')
    return 'A designed code lies along one row, and this scenario places its words as tiles. Set "memory.placement" to "row".'
  if (!sources.some(({ kind }) => kind.name === 'upset'))
    return 'The search fits a code to upsets, and this scenario has none. Use "scrubjay optimize" to choose a code for other faults.'
  if (codec.k > MOST_DATA_BITS)
    return `The search takes words of up to ${MOST_DATA_BITS} data bits, and the scenario's code has ${codec.k}.`
}

/** The check bits that each data bit sets. They are columns of H if the code is linear, and else only a start. */
function dataColumns(codec: Codec): number[] {
  const checks = range(codec.n).filter((bit) => !codec.dataPositions.includes(bit))
  const checksOf = (ones: number[]): number => {
    const [data, word] = [createBits(codec.k), createBits(codec.n)]
    ones.forEach((bit) => flipBit(data, bit))
    codec.encode(data, word)
    return checks.reduce((column, bit, row) => column | (getBit(word, bit) << row), 0)
  }
  const inverted = checksOf([])
  return range(codec.k).map((bit) => checksOf([bit]) ^ inverted)
}

function correctsSingles(columns: number[]): boolean {
  return new Set(columns.filter((column) => popCount(column) > 1)).size === columns.length
}
