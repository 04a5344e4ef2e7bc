import { InputError } from '@shared/base/errors/input-error'
import { lineProblem } from '@shared/base/tables/lines'
import type { Row } from '@shared/base/tables/table'
import type { Particle, RateWarning } from './rate'

export type DataPoint = [x: number, y: number]

/** The flux per cm² and second, from all directions, above each LET in MeV·cm²/mg or energy in MeV. */
export interface Spectrum {
  particle: Particle
  /** x rises, and the flux does not. */
  points: DataPoint[]
  /** Of an LET spectrum whose file says that its lightest element is hydrogen. */
  includesProtons?: boolean
  /** What the user must know of how the file was read. */
  warnings?: RateWarning[]
}

/** The factor stands for "matters, by an amount that the file does not tell". */
export const UNSHIELDED: RateWarning = {
  text:
    'The spectrum is unshielded: it is that outside the spacecraft. A shield stops the slow protons, so the rate ' +
    'is overstated, and by orders of magnitude for a part that they upset. Give the spectrum behind the shield.',
  factor: 2,
}

export const X_UNITS: Record<Particle, string> = { ions: 'MeV·cm²/mg', protons: 'MeV' }

const X_RANGE = [1e-9, 1e12]
const HIGHEST_FLUX = 1e30
/** In ln x: fine enough that the integral of a power law is one too, between two points. */
const WIDEST_STEP = 0.02

/** No particles are assumed below the first point or above the last. */
export function fluxAbove(points: DataPoint[], x: number): number {
  let low = 0
  let high = points.length - 1
  if (x <= points[low][0]) return points[low][1]
  if (x > points[high][0]) return 0
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (points[middle][0] <= x) low = middle
    else high = middle
  }
  return between(points[low], points[high], x)
}

/** A power law, or a straight line where one end is zero. */
export function between(left: DataPoint, right: DataPoint, x: number): number {
  // By key, since unpacking an array as a list is several times slower until the compiler has warmed up.
  const { 0: x0, 1: y0 } = left
  const { 0: x1, 1: y1 } = right
  if (y0 === 0 || y1 === 0) return y0 + (y1 - y0) * ((x - x0) / (x1 - x0))
  return y0 * (y1 / y0) ** (Math.log(x / x0) / Math.log(x1 / x0))
}

/** Checks rows, which are in the units of `Spectrum` and may run either way. */
export function spectrumOf(particle: Particle, form: 'integral' | 'differential', given: Row[]): Spectrum {
  if (given.length < 2) throw new InputError('A spectrum needs at least two points.')
  const rows = given[0].x > given.at(-1)!.x ? [...given].reverse() : given
  const name = particle === 'ions' ? 'LET' : 'energy'
  rows.forEach(({ line, x, y }, index) => {
    const before = rows[index - 1]
    if (!(x >= X_RANGE[0] && x <= X_RANGE[1]))
      throw lineProblem(line, `Expected an ${name} from 1e-9 to 1e12 ${X_UNITS[particle]}.`)
    if (!(y >= 0 && y <= HIGHEST_FLUX)) throw lineProblem(line, 'Expected a flux from 0 to 1e30 /cm²/s.')
    if (before && x <= before.x) throw lineProblem(line, `The ${name} is repeated or out of order.`)
    if (before && form === 'integral' && y > before.y)
      throw lineProblem(line, `An integral flux cannot rise with ${name}. Is the spectrum differential?`)
  })
  const points = rows.map(({ x, y }): DataPoint => [x, y])
  return { particle, points: form === 'integral' ? points : integrate(points) }
}

function integrate(density: DataPoint[]): DataPoint[] {
  const points: DataPoint[] = [[density.at(-1)![0], 0]]
  let total = 0
  for (let index = density.length - 1; index > 0; index--) {
    const [left, right] = [density[index - 1], density[index]]
    const span = Math.log(right[0] / left[0])
    const steps = Math.ceil(span / WIDEST_STEP)
    for (let step = steps - 1; step >= 0; step--) {
      const [from, to] = [left[0] * Math.exp((span * step) / steps), points.at(-1)![0]]
      const at = (x: number): number => Math.max(0, between(left, right, x))
      total += ((to - from) * (at(from) + 4 * at((from + to) / 2) + at(to))) / 6
      points.push([from, total])
    }
  }
  return points.reverse()
}
