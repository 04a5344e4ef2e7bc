import { InputError } from '@shared/base/errors/input-error'
import { formatPercent } from '@shared/base/numbers/format'
import { DRAM_MODES, type Part } from '@shared/mechanisms/part'
import { NONE } from '../common/set-keys'
import { writeQuantity, writtenAt } from '../common/written'
import { type Scalable, spelledOut } from './scalable'

const PLAIN = {
  stuckRate: 'Stuck rate',
  'intermittent.rate': 'Intermittent rate',
  'intermittent.duration': 'Length of an intermittent episode',
  'breakdown.life': 'Breakdown life',
  writeErrorRate: 'Write error rate',
  'wear.cycles': 'Wear at the start',
  'sensing.pCorr': 'False erasure flags',
  'interrupts.rate': 'Interrupt rate',
  'interrupts.recovery': 'Interrupt recovery time',
}

const perBitDay = (perHour: number): string => writeQuantity(24 * perHour, '/bit/day')

/** The inputs of the part at `at`, which is `part` or `checkPart`. */
export function partInputs(written: unknown, at: string, part: Part): Scalable[] {
  return [
    ...upsetRate(written, at, part),
    ...multiCellShare(written, at, part),
    ...thermalInputs(written, at, part),
    ...Object.entries(PLAIN).flatMap(([key, title]) => spelledOut(written, `${at}.${key}`, title)),
    ...DRAM_MODES.flatMap((mode) => {
      const key = `${at}.faultRates.${mode}`
      return spelledOut(written, key, `Rate of ${mode} faults`, [`${key}.transient`, `${key}.permanent`])
    }),
  ]
}

function upsetRate(written: unknown, at: string, part: Part): Scalable[] {
  const [key, title] = [`${at}.upsetRate`, 'Upset rate']
  const has = (name: string): boolean => writtenAt(written, [at, name]) !== undefined
  if (!has('ions') && !has('protons')) return spelledOut(written, key, title, [key, `${at}.crossSection`])
  // A folded rate is not in proportion to any key of its curve, so the rate itself takes the curves' place.
  const curves = Object.fromEntries(
    ['ions', 'protons', 'crossSection'].filter(has).map((name) => [`${at}.${name}`, NONE]),
  )
  return part.upsetRate > 0
    ? [{ key, title, times: (factor) => ({ [key]: perBitDay(part.upsetRate * factor), ...curves }) }]
    : []
}

/** Only the weight of single cells changes, so the larger shapes keep their proportions. */
function multiCellShare(written: unknown, at: string, { clusters }: Part): Scalable[] {
  const key = `${at}.clusters`
  const singles = clusters.flatMap(({ cells }, index) => (cells.length === 1 ? index : []))
  if (singles.length === 0 || singles.length === clusters.length) return []
  const share = clusters.reduce((sum, { cells, weight }) => sum + (cells.length > 1 ? weight : 0), 0)
  const weights = Array.isArray(writtenAt(written, key))
    ? singles.map((index) => `${key}.${index}.weight`)
    : [`${key}.sizes.0`]
  return spelledOut(written, key, 'Share of multi-cell strikes', weights).map((input) => ({
    ...input,
    times(factor) {
      if (share * factor >= 1)
        throw new InputError(
          `${formatPercent(share)} of strikes flip several cells already, which leaves no room for this factor.`,
        )
      return input.times((1 / factor - share) / (1 - share))
    },
  }))
}

/** Δ sets both of these, so each is written out as a number, to move while the other holds. */
function thermalInputs(written: unknown, at: string, { retentionRate, readDisturb }: Part): Scalable[] {
  const disturb = (factor: number): Record<string, string> =>
    readDisturb === undefined ? {} : { [`${at}.readDisturb`]: writeQuantity(readDisturb * factor) }
  const stability = `${at}.thermalStability`
  const held = writtenAt(written, stability) === undefined ? {} : { [stability]: NONE, ...disturb(1) }
  const key = `${at}.retentionRate`
  const inputs: Scalable[] = []
  if (retentionRate)
    inputs.push({
      key,
      title: 'Retention rate',
      times: (factor) => ({ [key]: perBitDay(retentionRate * factor), ...held }),
    })
  if (readDisturb) inputs.push({ key: `${at}.readDisturb`, title: 'Read disturb', times: disturb })
  return inputs
}
