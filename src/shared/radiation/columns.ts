import { InputError } from '@shared/base/errors/input-error'
import type { ColumnChooser } from '@shared/base/tables/headed-table'
import { type CompoundUnit, headingUnit, scaleAs } from '@shared/base/units/compound'
import { ENERGY, LET } from '@shared/base/units/radiation'
import { omnidirectionalScale } from './flux-unit'

interface Column {
  at: number
  heading: string
  /** The heading without what it has in brackets. */
  name: string
  unit?: CompoundUnit
}

/** Not "sigma", which is the cross-section itself, and not the start of "Error cross-section". */
const ERROR_BAR = /±|\+\/?-|Δ|\b(uncertainty|err(or)? bars?|lower|upper|std|stdev)\b|\berr(or)?[ +-]*$/i
const ION = /^(ions?|species|element)\b/i
const TILT = /\b(angle|tilt)\b/i

const FORM_WORD = /^(integral|differential|diff|[id]?flux|fluence|particles?|protons?|ions?)$/

export const spectrumColumns = chooser('flux', (columns) => {
  const [fluxes, fluences] = [undefined, 1].map((hours) =>
    columns.filter(({ unit }) => [{}, LET, ENERGY].some((per) => omnidirectionalScale(unit, per, hours))),
  )
  const found = fluxes.length > 0 ? fluxes : fluences
  // Both forms of one spectrum, of which the integral one needs no quadrature.
  if (found.some(named(/\bintegral/i))) return found.filter((flux) => !named(/\bdiff/i)(flux))
  const integrals = found.filter(({ unit }) => !unit?.powers.MeV)
  return integrals.length === 1 && new Set(found.map(subjectOf)).size === 1 ? integrals : found
})

/** The words of a name that tell one spectrum from another, such as "trapped" and "solar". */
function subjectOf({ name }: Column): string {
  const words = name.toLowerCase().match(/\p{L}{4,}/gu) ?? []
  return words.filter((word) => !FORM_WORD.test(word)).join()
}

function chooser(quantity: string, byUnit: (columns: Column[]) => Column[]): ColumnChooser {
  const byName = named(new RegExp(quantity.replace('-', '.?'), 'i'))
  return (headings) => {
    const columns = headings.map(describe).filter(({ name }) => !ERROR_BAR.test(name))
    const lets = columns.filter((column) => named(/\blet\b/i)(column) || scaleAs(column.unit, LET))
    const energies = columns.filter((column) => !lets.includes(column) && scaleAs(column.unit, ENERGY))
    // A column that only its name shows is chosen too, so that the message can be about its unit.
    const fitting = byUnit(columns)
    const ys = fitting.length > 0 ? fitting : columns.filter(byName)
    // An ion's energy is listed for the record, and so may a proton's LET be.
    const xs = (columns.some(named(ION)) && lets.length > 0 ? lets : [...lets, ...energies]).filter(
      (column) => !ys.includes(column),
    )
    if (xs.length === 0 || ys.length === 0) return undefined
    const [x, y] = [theOnly(xs, 'LET or energy'), theOnly(ys, quantity)]
    if (!lets.includes(x) && headings.length > 2 && columns.some(named(ION)))
      throw new InputError('The table names ions, but has no column such as "LET (MeV cm2/mg)".')
    const tilt = columns.find(named(TILT))
    if (tilt && lets.includes(x) && !/eff/i.test(x.name))
      throw new InputError(
        `With a column "${tilt.heading}", the LET may or may not allow for the tilt. Give it as "Effective LET (MeV cm2/mg)".`,
      )
    return [x.at, y.at]
  }
}

function describe(heading: string, at: number): Column {
  const name = heading.replace(/[([].*/, '').replaceAll('_', ' ')
  return { at, heading, name, unit: headingUnit(heading.replaceAll('_', ' ')) }
}

function named(pattern: RegExp): (column: Column) => boolean {
  return ({ name }) => pattern.test(name)
}

function theOnly(columns: Column[], quantity: string): Column {
  if (columns.length === 1) return columns[0]
  const [first, second] = columns.map(({ heading }) => heading.slice(0, 80))
  throw new InputError(
    `Either "${first}" or "${second}" could be the ${quantity}. Remove one of the columns.`,
  )
}
