import { type CompoundUnit, readCompoundUnit } from '../units/compound'

const LONGEST_HEADING = 200

/** The unit that ends a heading, such as `LET (MeV cm2/mg)` or `flux, /cm2/s`. */
export function headingUnit(heading = ''): CompoundUnit | undefined {
  if (heading.length > LONGEST_HEADING) return undefined
  for (const { index } of heading.matchAll(/^|(?<=\s)\S|[([/]/g)) {
    const name = heading.slice(0, index)
    // What is skipped must not be a factor, or the start of a unit that was not understood.
    if (/[\d/]|\bper\b|[([][^)\]]*$/i.test(name)) return undefined
    const unit = readCompoundUnit(heading.slice(index))
    if (unit) return unit
  }
  return undefined
}
