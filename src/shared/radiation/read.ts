import { LRUCache } from 'lru-cache'
import { InputError } from '@shared/base/errors/input-error'
import { filledLines, WIDE_LINE_LENGTH } from '@shared/base/tables/lines'
import { readTable } from '@shared/base/tables/table'
import { headingUnit, scaleAs } from '@shared/base/units/compound'
import { ENERGY, LET } from '@shared/base/units/radiation'
import { spectrumColumns } from './columns'
import { isCremeFile, readCremeFile } from './creme-file'
import { fluxUnit, needsDuration, refuseDuration, spreadEvenly } from './flux-unit'
import { isIreneFile, readIreneFile } from './irene-file'
import type { Particle } from './rate'
import { type Spectrum, spectrumOf } from './spectrum'
import { isSpenvisFile, readSpenvisFile } from './spenvis-file'

/** The window parses its scenario again at each keystroke. */
const recent = new LRUCache<string, Spectrum>({ max: 8 })

/**
 * A CREME96, SPENVIS or IRENE file, or a table whose two units, in its header or in `units`, tell what it holds.
 * `durationHours` is the time over which a fluence was gathered. `wanted` chooses where a file has both particles.
 */
export function readSpectrum(
  text: string,
  units?: string[],
  durationHours?: number,
  wanted?: Particle,
): Spectrum {
  if (durationHours !== undefined && !(durationHours > 0 && Number.isFinite(durationHours)))
    throw new InputError('The duration of a spectrum must be above 0.')
  const key = JSON.stringify([units, durationHours, wanted]) + text
  const spectrum = recent.get(key) ?? readAnySpectrum(text, units, durationHours, wanted)
  recent.set(key, spectrum)
  return spectrum
}

function readAnySpectrum(
  text: string,
  units?: string[],
  durationHours?: number,
  wanted?: Particle,
): Spectrum {
  const wide = isSpenvisFile(text) ? readSpenvisFile : isIreneFile(text) ? readIreneFile : undefined
  const lines = filledLines(text, wide && WIDE_LINE_LENGTH)
  if (!wide && !isCremeFile(lines)) return readSpectrumTable(text, units, durationHours)
  if (units) throw new InputError('A CREME96, SPENVIS or IRENE file has its own units. Give none.')
  if (wide) return wide(lines, durationHours, wanted)
  refuseDuration(durationHours)
  return readCremeFile(lines)
}

function readSpectrumTable(text: string, units?: string[], durationHours?: number): Spectrum {
  const table = readTable(text, units ? undefined : spectrumColumns)
  const headings = units ?? table.headings
  const { particle, xScale } = readFirstColumn(headings[0]?.replaceAll('_', ' '))
  const heading = headings[1]?.replaceAll('_', ' ')
  const flux = fluxUnit(headingUnit(heading), particle)
  if (!flux) throw unknownUnit('second', heading, '"Flux (/cm2/s)", or "Flux (/m2/s/sr/MeV)" if differential')
  const { form, isFluence, scale } = flux
  if ((form === 'integral' ? /\bdiff/i : /\bintegral/i).test(heading))
    throw new InputError(`The heading "${heading}" contradicts its unit, which is that of ${form} flux.`)
  if (/\belectron/i.test(heading))
    throw new InputError(`"${heading}" is a spectrum of electrons. Expected one of protons or ions.`)
  if (!isFluence) refuseDuration(durationHours)
  else if (!durationHours) throw needsDuration(`The second column, "${heading}", is a fluence.`)
  const yScale = isFluence ? scale / durationHours! : scale
  const rows = table.rows.map(({ line, x, y }) => ({ line, x: x * xScale, y: y * yScale }))
  const spectrum = spectrumOf(particle, form, rows)
  return isFluence ? { ...spectrum, warnings: [spreadEvenly(durationHours!)] } : spectrum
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
