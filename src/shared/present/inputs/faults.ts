import { formatCount, formatDuration, formatProbability } from '@shared/base/numbers/format'
import {
  DRAM_MODES,
  type FlagChances,
  type Intermittent,
  type Part,
  type Sensing,
} from '@shared/mechanisms/part'
import { formatGiven, given, type InputRow, lines, perBitDay, rowsOf } from './rows'

export function describeCellFaults(part: Part): InputRow[] {
  const { stuckRate, intermittent, breakdown, retentionRate, readDisturb, writeErrorRate, wear, sensing } =
    part
  return rowsOf(
    ['Stuck cells', stuckRate && perBitDay(stuckRate)],
    ['Intermittent cells', intermittent && describeIntermittent(intermittent)],
    [
      'Barrier breakdown',
      breakdown &&
        `Weibull, with a life of ${formatDuration(breakdown.life, given)} and shape ${formatGiven(breakdown.shape)}`,
    ],
    ['Retention flips', retentionRate && perBitDay(retentionRate)],
    ['Read disturb', readDisturb && `${formatGiven(readDisturb)} per bit and read`],
    ['Write errors', writeErrorRate && `${formatGiven(writeErrorRate)} per bit and write`],
    [
      'Wear',
      wear &&
        `Retention flips and write errors grow by (1 + cycles / ${formatGiven(wear.scale)})^${wear.exponent}, ` +
          `from ${formatCount(wear.cycles)} cycles`,
    ],
    ['Erasure flags', sensing && describeSensing(sensing)],
  )
}

export function describeDeviceFaults({ faultRates, interrupts }: Part): InputRow[] {
  const fit = (perHour: number): string => `${formatGiven(perHour * 1e9)} FIT`
  const modes = DRAM_MODES.map((mode) => {
    const rates = faultRates?.[mode]
    return rates && `${mode}: ${fit(rates.transient)} transient, ${fit(rates.permanent)} permanent`
  })
  return rowsOf(
    ['Faults per device', lines(...modes)],
    [
      'Functional interrupts',
      interrupts &&
        `${formatGiven(interrupts.rate * 24)} per device per day, each lasting ${formatDuration(interrupts.recovery, given)}`,
    ],
  )
}

function describeIntermittent({ bits, rate, duration, burst }: Intermittent): string {
  const reach = burst > 1 ? ` and taking up to ${burst} consecutive bits` : ''
  return `${perBitDay(rate)} at bit positions ${ranges(bits)}, each lasting ${formatDuration(duration, given)}${reach}`
}

/** Ascending numbers as "0–3, 8". */
function ranges(numbers: number[]): string {
  const firsts = numbers.filter((number, index) => numbers[index - 1] !== number - 1)
  const lasts = numbers.filter((number, index) => numbers[index + 1] !== number + 1)
  return firsts
    .map((first, index) => (first === lasts[index] ? first : `${first}–${lasts[index]}`))
    .join(', ')
}

function describeSensing({ broken, misread = [], ...usual }: Sensing): string {
  const chances = ({ wrong, right }: FlagChances): string =>
    `flagged with chance ${formatProbability(wrong, given)} if it reads wrong, and ${formatProbability(right, given)} if right`
  return lines(
    `A cell is ${chances(usual)}`,
    broken && `A broken cell is ${chances(broken)}`,
    ...misread.map(
      ({ reads, share, flagged }) =>
        `A share of ${formatGiven(share)} of cells always reads ${reads}; each is ${chances(flagged)}`,
    ),
  )
}
