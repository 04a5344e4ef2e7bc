import { InputError } from '@shared/base/errors/input-error'
import type { ColumnChooser } from '@shared/base/tables/headed-table'
import { type CompoundUnit, headingUnit, type Powers, scaleAs } from '@shared/base/units/compound'
import { AREA_PER_BIT, ENERGY, FLUX, LET } from '@shared/base/units/radiation'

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

export const spectrumColumns = chooser('flux', (columns) => {
  const fluxes = columns.filter(({ unit }) =>
    [{}, LET, ENERGY].some((per) => omnidirectionalScale(unit, per)),
  )
  // Both forms of one spectrum, of which the integral one needs no quadrature.
  return fluxes.some(named(/\bintegral/i)) ? fluxes.filter((flux) => !named(/\bdiff/i)(flux)) : fluxes
})

export const measurementColumns = chooser('cross-section', (columns) =>
  columns.filter(({ unit }) => scaleAs(unit, AREA_PER_BIT)),
)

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
  return { at, heading, name, unit: headingUnit(heading) }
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

/** What turns an isotropic flux into one per cm² and second from all directions, and per `per` if given. */
export function omnidirectionalScale(unit: CompoundUnit | undefined, per: Powers = {}): number | undefined {
  const powers = { ...FLUX, cm: -2 - (per.cm ?? 0), MeV: -(per.MeV ?? 0), mg: -(per.mg ?? 0) }
  const perSteradian = scaleAs(unit, { ...powers, sr: -1 })
  return perSteradian ? 4 * Math.PI * perSteradian : scaleAs(unit, powers)
}
