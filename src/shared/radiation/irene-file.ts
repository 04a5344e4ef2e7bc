import { InputError } from '@shared/base/errors/input-error'
import { formatDuration } from '@shared/base/numbers/format'
import { cellReader } from '@shared/base/tables/cells'
import { type Line, lineProblem, TABLE_LIMITS } from '@shared/base/tables/lines'
import { readCompoundUnit } from '@shared/base/units/compound'
import { fluxUnit, type FluxUnit, needsDuration, refuseDuration } from './flux-unit'
import { type Spectrum, spectrumOf, UNSHIELDED } from './spectrum'

/** The flux or fluence at each energy, at one point of the orbit. */
interface Step {
  line: number
  hours: number
  values: number[]
}

const HOURS_IN: [field: RegExp, hours: number][] = [
  [/^(mjd|d+(\.frac)?|day.*|doy.*)$/, 24],
  [/^(hh|hr|hours?)$/, 1],
  [/^min(ute)?s?$/, 1 / 60],
  [/^(ss|(gmt_?)?sec(ond)?s?)$/, 1 / 3600],
]
const MS_PER_HOUR = 3.6e6

export function isIreneFile(text: string): boolean {
  return /^# *Energy levels \(MeV\)/im.test(text)
}

/** The mean over time of a flux or fluence file of AE9/AP9 (IRENE): a row for each time, a column for each energy. */
export function readIreneFile(lines: Line[], durationHours?: number): Spectrum {
  const header = lines.filter(({ text }) => text.startsWith('#'))
  const body = lines.filter(({ text }) => !text.startsWith('#'))
  if (body.length === 0) throw new InputError('The IRENE file ends before its first row.')
  if (body.length > TABLE_LIMITS.rows)
    throw new InputError(`The table has over ${TABLE_LIMITS.rows} rows. Run IRENE with a longer time step.`)
  const levels = entry(header, 'Energy levels')
  const titles = header.find(({ text }) => /^#\s*datetime/i.test(text))
  if (!levels || !titles)
    throw new InputError(
      'Expected the lines "# Energy levels (MeV): …" and "# datetime(…),…" of an IRENE file.',
    )
  const { form, isFluence, scale } = readKind(header, titles)
  const energies = numbersOf(levels)
  const steps = readSteps(body, titles, energies.length)

  const span = steps.at(-1)!.hours - steps[0].hours
  if (!isFluence) refuseDuration(durationHours)
  else if (span > 0 && durationHours)
    throw new InputError('This IRENE file has its own times. Give no duration.')
  else if (span === 0 && !durationHours) throw needsDuration('The one row of this IRENE file is a fluence.')
  const rows = energies.map((x, at) => ({
    line: levels.line,
    x,
    y: scale * (isFluence ? fluencePerHour(steps, at, durationHours) : meanFlux(steps, at)),
  }))
  const hours = durationHours ?? span
  const text =
    hours > 0
      ? `The spectrum is the mean over the file's ${formatDuration(hours)}, which must cover enough orbits to stand for the mission. Passes through the belts are averaged out.`
      : 'The file has one row, which is taken to hold for the whole mission.'
  return { ...spectrumOf('protons', form, rows), warnings: [UNSHIELDED, { text, factor: 1 }] }
}

/** What follows the colon in a line of the header. */
function entry(header: Line[], name: string): Line | undefined {
  const found = header.find(({ text }) => new RegExp(`^#\\s*${name}[^:]*:`, 'i').test(text))
  return found && { ...found, text: found.text.slice(found.text.indexOf(':') + 1).trim() }
}

function readKind(header: Line[], titles: Line): FluxUnit {
  const species = entry(header, 'Particle species') ?? entry(header, 'Model type')
  if (!species || !/^(h\+|p\+?$|proton|ap-?[89]|crrespro)/i.test(species.text))
    throw lineProblem(
      (species ?? titles).line,
      'Expected a model of protons, such as "Model type: AP9". Other particles are not read.',
    )
  const direction = entry(header, 'Flux direction')
  if ((direction && !/^omni/i.test(direction.text)) || /pitch/i.test(titles.text))
    throw lineProblem(
      (direction ?? titles).line,
      'Expected an omnidirectional flux. Run IRENE without directions.',
    )
  const flux = fluxUnit(readCompoundUnit(/\(([^()]*)\)$/.exec(titles.text)?.[1] ?? ''), 'protons')
  if (!flux)
    throw lineProblem(titles.line, 'Expected a unit such as "flux(#/cm^2/s/MeV)" at the end of this line.')
  const type = entry(header, 'Flux type')
  if (type && !(flux.form === 'integral' ? /^integral/i : /^(1pt)?diff/i).test(type.text))
    throw lineProblem(
      type.line,
      'Expected the flux type 1PtDiff with a unit per MeV, or Integral with one that is not.',
    )
  return flux
}

function numbersOf({ line, text }: Line): number[] {
  const read = cellReader([])
  return text.split(/\s*,\s*|\s+/).map((cell) => read(cell, line))
}

function readSteps(body: Line[], titles: Line, energies: number): Step[] {
  const fields = (/datetime\s*\(([^()]*)\)/i.exec(titles.text)?.[1] ?? '').toLowerCase().split(/[\s,]+/)
  const hoursOf = clock(fields, titles.line)
  // Three coordinates of the position stand between the time and the values.
  const width = fields.length + 3 + energies
  const steps = body.map((row) => {
    const cells = numbersOf(row)
    if (cells.length !== width)
      throw lineProblem(
        row.line,
        `Expected ${width} numbers: the time, the position and ${energies} energies. Found ${cells.length}.`,
      )
    const values = cells.slice(-energies)
    if (values.some((value) => value < 0)) throw lineProblem(row.line, 'Expected no negative flux.')
    return { line: row.line, hours: hoursOf(cells), values }
  })
  const early = steps.find(({ hours }, at) => !(hours > (steps[at - 1]?.hours ?? -Infinity)))
  if (early) throw lineProblem(early.line, 'The time is repeated or out of order.')
  return steps
}

/** A modified Julian date, or a year and perhaps a month with what counts from their start. */
function clock(fields: string[], line: number): (cells: number[]) => number {
  const calendar = !/^y/.test(fields[0]) ? 0 : /^m[om]/.test(fields[1] ?? '') ? 2 : 1
  const units = fields.slice(calendar).map((field) => HOURS_IN.find(([name]) => name.test(field))?.[1])
  if (!units.every((unit) => unit !== undefined))
    throw lineProblem(line, 'This form of the time is not known. Have IRENE write modified Julian dates.')
  return (cells) =>
    units.reduce(
      (hours, unit, at) => hours + unit * cells[calendar + at],
      calendar && Date.UTC(cells[0], calendar === 2 ? cells[1] - 1 : 0) / MS_PER_HOUR,
    )
}

/** By the trapezoid rule, since the steps along an eccentric orbit may differ. */
function meanFlux(steps: Step[], at: number): number {
  if (steps.length === 1) return steps[0].values[at]
  const fluence = steps
    .slice(1)
    .reduce(
      (sum, { hours, values }, before) =>
        sum + ((hours - steps[before].hours) * (values[at] + steps[before].values[at])) / 2,
      0,
    )
  return fluence / (steps.at(-1)!.hours - steps[0].hours)
}

function fluencePerHour(steps: Step[], at: number, durationHours?: number): number {
  const [first, last] = [steps[0], steps.at(-1)!]
  if (durationHours) return last.values[at] / durationHours
  // The fluences of separate intervals may rise by chance, but a running total at least doubles.
  const odd = steps.find(({ values }, index) => index > 0 && values[at] < steps[index - 1].values[at])
  if (odd || last.values[at] < 1.9 * first.values[at])
    throw lineProblem(
      (odd ?? last).line,
      'Expected a fluence that adds up from row to row. Give the flux file in its place.',
    )
  return (last.values[at] - first.values[at]) / (last.hours - first.hours)
}
