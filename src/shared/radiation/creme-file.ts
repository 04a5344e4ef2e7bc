import { InputError } from '@shared/base/errors/input-error'
import { type Line, lineProblem, TABLE_LIMITS } from '@shared/base/tables/lines'
import { type Spectrum, spectrumOf } from './spectrum'

/** The number of comment lines, a name, and the version and type, which may run together. */
const FIRST_LINE = /^(\d+)\s+\S.*\s\d{3}([ \d]\d)$/
const [FLUX, INTEGRAL_LET, DIFFERENTIAL_LET] = [4, 5, 6]
/** From per m²·sr to per cm² from all directions. */
const TO_OMNIDIRECTIONAL = (4 * Math.PI) / 1e4
const MG_PER_G = 1000

export function isCremeFile(lines: Line[]): boolean {
  return lines.length > 1 && FIRST_LINE.test(lines[0].text) && lines[1].text.startsWith('%')
}

/** A CREME96 LET file, or the protons of a flux file. Its values lie on a logarithmic grid. */
export function readCremeFile(lines: Line[]): Spectrum {
  const type = Number(FIRST_LINE.exec(lines[0].text)![2])
  if (![FLUX, INTEGRAL_LET, DIFFERENTIAL_LET].includes(type))
    throw lineProblem(
      lines[0].line,
      `This CREME96 file is of type ${type}. Expected a flux, LET or DLT file.`,
    )
  const [grid, ...body] = lines.slice(1).filter(({ text }) => !text.startsWith('%'))
  if (!grid) throw new InputError('The CREME96 file ends before its spectrum.')
  const [min, max, count, lightest] = grid.text.split(/\s+/).map(Number)
  if (!(min > 0 && max > min && Number.isInteger(count) && count > 1 && count <= TABLE_LIMITS.rows))
    throw lineProblem(
      grid.line,
      'Expected the least and greatest value of the grid, and its number of points.',
    )
  if (type === FLUX && lightest !== 1)
    throw lineProblem(grid.line, 'This flux file holds no protons. For ions, give the LET file made from it.')

  const xScale = type === FLUX ? 1 : 1 / MG_PER_G
  const yScale = TO_OMNIDIRECTIONAL * (type === DIFFERENTIAL_LET ? MG_PER_G : 1)
  const values = readValues(body, count)
  if (values.length < count || (type !== FLUX && values.length > count))
    throw lineProblem(lines.at(-1)!.line, `Expected ${count} values. The file is cut short or damaged.`)
  const rows = values.slice(0, count).map(({ line, value }, index) => ({
    line,
    x: xScale * min * (max / min) ** (index / (count - 1)),
    y: yScale * value,
  }))
  const spectrum = spectrumOf(
    type === FLUX ? 'protons' : 'ions',
    type === INTEGRAL_LET ? 'integral' : 'differential',
    rows,
  )
  return type !== FLUX && lightest === 1 ? { ...spectrum, includesProtons: true } : spectrum
}

/** Stops once it has more than `count`. */
function readValues(body: Line[], count: number): { line: number; value: number }[] {
  const values = []
  for (const { line, text } of body) {
    for (const cell of text.split(/\s+/)) {
      if (!/^\d*\.\d+e[+-]\d\d+$/i.test(cell))
        throw lineProblem(line, `Expected a flux such as 1.2345E-06, not "${cell.slice(0, 40)}".`)
      values.push({ line, value: Number(cell) })
    }
    if (values.length > count) break
  }
  return values
}
