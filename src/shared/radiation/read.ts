import { LRUCache } from 'lru-cache'
import { InputError } from '@shared/base/errors/input-error'
import { filledLines, lineProblem } from '@shared/base/tables/lines'
import { readTable } from '@shared/base/tables/table'
import { headingUnit, scaleAs } from '@shared/base/units/compound'
import { AREA_PER_BIT, ENERGY, LET } from '@shared/base/units/radiation'
import { measurementColumns, omnidirectionalScale, spectrumColumns } from './columns'
import { isCremeFile, readCremeFile } from './creme-file'
import type { Particle } from './rate'
import { type DataPoint, type Spectrum, spectrumOf } from './spectrum'
import { isSpenvisFile, readSpenvisFile } from './spenvis-file'

/** Measured cross-sections, in the units of `Weibull`. */
export interface Measurements {
  particle: Particle
  points: DataPoint[]
}

/** The window parses its scenario again at each keystroke. */
const recent = new LRUCache<string, Spectrum>({ max: 8, memoMethod: (text) => readAnySpectrum(text) })

/** A CREME96 or SPENVIS file, or a table whose two units, in its header or in `units`, tell what it holds. */
export function readSpectrum(text: string, units?: string[]): Spectrum {
  return units ? readAnySpectrum(text, units) : recent.memo(text)
}

function readAnySpectrum(text: string, units?: string[]): Spectrum {
  const lines = filledLines(text)
  const read = isCremeFile(lines) ? readCremeFile : isSpenvisFile(lines) ? readSpenvisFile : undefined
  if (read && units) throw new InputError('A CREME96 or SPENVIS file has its own units. Give none.')
  return read ? read(lines) : readSpectrumTable(text, units)
}

function readSpectrumTable(text: string, units?: string[]): Spectrum {
  const table = readTable(text, units ? undefined : spectrumColumns)
  const headings = units ?? table.headings
  const { particle, xScale } = readFirstColumn(headings[0])
  const unit = headingUnit(headings[1])
  const integral = omnidirectionalScale(unit)
  const yScale = integral ?? omnidirectionalScale(unit, particle === 'ions' ? LET : ENERGY)
  if (!yScale)
    throw unknownUnit('second', headings[1], '"Flux (/cm2/s)", or "Flux (/m2/s/sr/MeV)" if differential')
  const form = integral ? 'integral' : 'differential'
  if ((integral ? /\bdiff/i : /\bintegral/i).test(headings[1]))
    throw new InputError(`The heading "${headings[1]}" contradicts its unit, which is that of ${form} flux.`)
  const rows = table.rows.map(({ line, x, y }) => ({ line, x: x * xScale, y: y * yScale }))
  return spectrumOf(particle, form, rows)
}

export function readMeasurements(text: string, units?: string[]): Measurements {
  const table = readTable(text, units ? undefined : measurementColumns)
  const headings = units ?? table.headings
  const { particle, xScale } = readFirstColumn(headings[0])
  const yScale = scaleAs(headingUnit(headings[1]), AREA_PER_BIT)
  if (!yScale) throw unknownUnit('second', headings[1], '"Cross-section (cm2/bit)"')
  const points = table.rows.map(({ line, x, y }): DataPoint => {
    if (x <= 0 || y < 0)
      throw lineProblem(line, 'Expected an LET or energy above 0, and no negative cross-section.')
    return [x * xScale, y * yScale]
  })
  return { particle, points }
}

function readFirstColumn(heading?: string): { particle: Particle; xScale: number } {
  const unit = headingUnit(heading)
  const [ions, protons] = [scaleAs(unit, LET), scaleAs(unit, ENERGY)]
  if (ions) return { particle: 'ions', xScale: ions }
  if (protons && !/\blet\b/i.test(heading!)) return { particle: 'protons', xScale: protons }
  throw unknownUnit('first', heading, '"LET (MeV cm2/mg)" or "Energy (MeV)"')
}

function unknownUnit(column: string, heading: string | undefined, examples: string): InputError {
  const found = heading ? `"${heading.slice(0, 80)}" gives no unit that fits` : 'No header gives the unit of'
  return new InputError(`${found} the ${column} column. Expected a heading such as ${examples}.`)
}
