import { InputError } from '@shared/base/errors/input-error'
import { headingUnit, scaleAs } from '@shared/base/units/compound'
import { AREA_PER_BIT, ENERGY, LET } from '@shared/base/units/radiation'
import type { Counted, Particle } from '../rate'

export interface Column {
  at: number
  heading: string
  /** The heading without what it has in brackets. */
  name: string
}

/** The columns of a table of beam runs. It has a cross-section, or counts with fluences, or both. */
export interface Columns {
  x: Column
  crossSection?: Column
  counts?: { count: Column; fluence: Column }
  /** Why the counts that the table has cannot be used. */
  countProblem?: string
}

/** Not "sigma", which is the cross-section itself, and not the start of "Error cross-section". */
const ERROR_BAR = /±|\+\/?-|Δ|\b(uncertainty|err(or)? bars?|lower|upper|std|stdev)\b/i
const FINAL_ERROR = /\berr(or)?[ +-]*$/i
const ION = /^(ions?|species|element)\b/i
const TILT = /\b(angle|tilt)\b/i
const EFFECTIVE = /eff/i
const CROSS_SECTION = /cross.?section/i
const COUNT = /\b(upsets?|errors|(bit.?)?flips|events?|n?seus?|counts?|fails)\b|^\s*n\s*$/i
const OTHER_COUNT =
  /\b(m[bc]us?|sbus?|sels?|sefis?|sets?|latch.?ups?|multi\w*|single.?bit|stuck|rate|per)\b|[/%]/i
const PER_DEVICE = /\s*(\/|\bper\b)\s*(device|dev|chip|part|dut)\b\.?|\b(device|dev)(\^?-1|⁻¹)/i
const PER_BIT = /\s*(\/|\bper\b)\s*bit\b/i

/** Nothing if these are not the headings of such a table. `counted` chooses between flips and events. */
export function chooseColumns(headings: string[], counted?: Counted): Columns | undefined {
  const all = headings.map(columnOf).filter(({ name }) => !ERROR_BAR.test(name))
  const columns = all.filter(({ name }) => !FINAL_ERROR.test(name))
  const areas = (per: string): Column[] => columns.filter(({ heading }) => areaOf(heading)?.per === per)
  const tilt = columns.find(named(TILT))
  const counting = chooseCounts(columns, tilt, counted)
  // A column that only its name shows is chosen too, so that the message can be about its unit.
  const byName = counting.counts ? [] : columns.filter(named(CROSS_SECTION))
  const ys = [areas('bit'), areas('device'), areas('unsaid'), byName].find(({ length }) => length > 0) ?? []

  const lets = columns.filter((column) => named(/\blet(eff)?\b/i)(column) || scaleOf(column, LET))
  const energies = columns.filter((column) => !lets.includes(column) && scaleOf(column, ENERGY))
  // An ion's energy is listed for the record, and so may a proton's LET be.
  const hasIons = columns.some(named(ION))
  const xs = (hasIons && lets.length > 0 ? lets : [...lets, ...energies]).filter((x) => !ys.includes(x))
  if (xs.length === 0) return undefined
  if (ys.length === 0 && counting.countProblem) throw new InputError(counting.countProblem)
  if (ys.length === 0 && !counting.counts) return undefined

  const effective = tilt && xs.every((x) => lets.includes(x)) ? xs.filter(named(EFFECTIVE)) : []
  const x = theOnly(effective.length > 0 ? effective : xs, 'LET or energy')
  if (!lets.includes(x) && headings.length > 2 && hasIons)
    throw new InputError('The table names ions, but has no column such as "LET (MeV cm2/mg)".')
  if (tilt && lets.includes(x) && !EFFECTIVE.test(x.name))
    throw new InputError(
      `With a column "${tilt.heading}", the LET may or may not allow for the tilt. Give it as "Effective LET (MeV cm2/mg)".`,
    )
  const crossSection = ys.length > 0 ? theOnly(preferring(counted, ys), 'cross-section') : undefined
  return { x, crossSection, ...counting }
}

function chooseCounts(
  columns: Column[],
  tilt: Column | undefined,
  counted: Counted | undefined,
): Pick<Columns, 'counts' | 'countProblem'> {
  const isCount = (column: Column): boolean =>
    COUNT.test(column.name) &&
    !OTHER_COUNT.test(column.heading) &&
    !CROSS_SECTION.test(column.name) &&
    !/\d\s*[)\]]|[([]\s*[x×]?\d|cm/i.test(column.heading)
  const counts = preferring(counted, columns.filter(isCount))
  const fluences = columns.filter(named(/fluence|Φ/i))
  if (counts.length === 0 || fluences.length === 0) return {}
  const effective = fluences.filter(named(EFFECTIVE))
  const [fluence, second] = effective.length > 0 ? effective : fluences
  const countProblem =
    (counts.length > 1 && eitherOf(counts, 'count of upsets')) ||
    (second && eitherOf([fluence, second], 'fluence')) ||
    (!fluenceScale(fluence) && unitProblem(fluence.heading, 'a fluence', '"Fluence (/cm2)"')) ||
    (tilt &&
      effective.length === 0 &&
      `With a column "${tilt.heading}", the fluence may or may not allow for the tilt. Give it as "Effective fluence (/cm2)".`)
  return countProblem ? { countProblem } : { counts: { count: counts[0], fluence } }
}

/** What a heading says that its column counts. "Upsets" and "SEU" are used for either. */
export function countedBy({ heading }: Column): Counted | undefined {
  if (/flips|\bbit.(errors|upsets)|\bupset.bits/i.test(heading)) return 'flips'
  return /(?<!single.)\bevents?\b/i.test(heading) ? 'events' : undefined
}

function preferring(counted: Counted | undefined, columns: Column[]): Column[] {
  const fitting = columns.filter((column) => counted && countedBy(column) === counted)
  return fitting.length > 0 ? fitting : columns
}

/** In cm², and of what. */
export function areaOf(heading: string): { scale: number; per: 'bit' | 'device' | 'unsaid' } | undefined {
  const perBit = scaleAs(headingUnit(heading), AREA_PER_BIT)
  if (perBit) return { scale: perBit, per: 'bit' }
  const per = PER_DEVICE.test(heading) ? 'device' : PER_BIT.test(heading) ? 'bit' : 'unsaid'
  const scale = scaleAs(headingUnit(heading.replace(per === 'bit' ? PER_BIT : PER_DEVICE, '')), { cm: 2 })
  return scale ? { scale, per } : undefined
}

export function fluenceScale(column: Column): number | undefined {
  return scaleOf(column, { cm: -2 })
}

export function particleOf(column: Column): { particle: Particle; scale: number } {
  const [ions, protons] = [scaleOf(column, LET), scaleOf(column, ENERGY)]
  if (ions) return { particle: 'ions', scale: ions }
  if (protons && !/\blet\b/i.test(column.heading)) return { particle: 'protons', scale: protons }
  throw new InputError(
    unitProblem(column.heading, 'the first column', '"LET (MeV cm2/mg)" or "Energy (MeV)"'),
  )
}

export function unitProblem(heading: string, what: string, examples: string): string {
  const found = heading ? `"${heading.slice(0, 80)}" gives no unit that fits` : 'No header gives the unit of'
  return `${found} ${what}. Expected a heading such as ${examples}.`
}

export function columnOf(heading: string | undefined = '', at: number): Column {
  return { at, heading, name: heading.replace(/[([].*/, '').replaceAll('_', ' ') }
}

function scaleOf({ heading }: Column, powers: typeof LET): number | undefined {
  return scaleAs(headingUnit(heading), powers)
}

function named(pattern: RegExp): (column: Column) => boolean {
  return ({ name }) => pattern.test(name)
}

function theOnly(columns: Column[], quantity: string): Column {
  if (columns.length > 1) throw new InputError(eitherOf(columns, quantity))
  return columns[0]
}

function eitherOf(columns: Column[], quantity: string): string {
  const [first, second] = columns.map(({ heading }) => heading.slice(0, 80))
  return `Either "${first}" or "${second}" could be the ${quantity}. Remove one of the columns.`
}
