import { InputError } from '@shared/base/errors/input-error'
import { formatNumber, formatPercent } from '@shared/base/numbers/format'
import { ratePerBit } from '@shared/base/units/bit-rate'
import { readQuantity } from '@shared/base/units/quantity'
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from '@shared/base/units/time'
import { type Attachments, readAttachment } from '@shared/base/yaml/attachments'
import type { LocatedData, Path } from '@shared/base/yaml/document'
import { LIMITS } from '@shared/base/yaml/limits'
import { describeBox, fold } from '@shared/radiation/fold'
import type { Particle, RateWarning } from '@shared/radiation/rate'
import { readSpectrum } from '@shared/radiation/read'
import type { Spectrum } from '@shared/radiation/spectrum'
import type { Part } from './part'
import type { Exposure, Response } from './radiation'

export interface Surroundings {
  environment?: Exposure
  attachments: Attachments | undefined
  document: LocatedData
}

type Stated = Response & { upsetRate?: number; source?: string }

/** The part at `key`, with its cross-sections turned into `upsetRate`, and a `source` that says how. */
export function deriveRate<T extends Stated>(
  part: T,
  key: string,
  around: Surroundings,
): Omit<T, keyof Response> & Pick<Part, 'rateWarnings'> {
  const { crossSection, ions, protons, ...rest } = part
  const at = <R>(path: Path, work: () => R): R => locating(around.document, path, work)
  const terms: { perSecond: number; how: string }[] = []
  const rateWarnings: RateWarning[] = []

  if (crossSection !== undefined) {
    const flux = at([key, 'crossSection'], () => around.environment?.flux ?? refuseWithout('flux'))
    const how = `${formatNumber(crossSection)} cm²/bit times ${formatNumber(flux * SECONDS_PER_HOUR)} /cm²/h.`
    terms.push({ perSecond: crossSection * flux, how })
  }
  for (const [particle, curve] of [['ions', ions] as const, ['protons', protons] as const]) {
    if (!curve) continue
    const given = at([key, particle], () => around.environment?.[particle] ?? refuseWithout(particle))
    const spectrum =
      given.points ??
      at(['environment', particle, 'file'], () => attachedSpectrum(particle, given.file!, around))
    const sides = particle === 'ions' ? ions?.box : undefined
    const { perBitSecond, box, notes, warnings } = at([key, particle], () => fold(spectrum, curve, sides))
    const method = box ? ` by IRPP in a box of ${describeBox(box)}` : ''
    const how = `the Weibull curve for ${particle}, folded with ${given.file ?? 'the given points'}${method}.`
    rateWarnings.push(...warnings)
    terms.push({ perSecond: perBitSecond, how: [how, ...notes].join(' ') })
  }
  if (terms.length === 0) return rest

  const upsetRate = terms.reduce(
    (sum, { perSecond }) => sum + perSecond * SECONDS_PER_HOUR,
    part.upsetRate ?? 0,
  )
  at([key], () => {
    if (upsetRate > readQuantity(LIMITS.highestRate, ratePerBit))
      throw new InputError(`The cross-sections give over ${LIMITS.highestRate}. Check their units.`)
  })
  const sentences = terms.map(
    ({ perSecond, how }) => `${formatNumber(perSecond * SECONDS_PER_DAY)} upsets/bit/day from ${how}`,
  )
  const source = [part.source?.replace(/\.?$/, '.'), ...sentences].filter(Boolean).join(' ')
  rateWarnings.push(...addedRate(part.upsetRate ?? 0, upsetRate))
  return { ...rest, upsetRate, source, ...(rateWarnings.length > 0 && { rateWarnings }) }
}

/** A rate that was meant as a first guess, or that comes with a preset, would count the environment twice. */
function addedRate(stated: number, total: number): RateWarning[] {
  if (!(stated > 0.01 * total)) return []
  const text =
    'The stated upset rate is added to the rate from test data. ' +
    `It is ${formatNumber(stated * 24)} /bit/day, or ${formatPercent(stated / total)} of the sum. ` +
    'If both describe the same particles, leave it out.'
  return [{ text, factor: Math.min(total / (total - stated), Number.MAX_VALUE) }]
}

function attachedSpectrum(particle: Particle, file: string, { attachments }: Surroundings): Spectrum {
  const spectrum = readAttachment(attachments, file, readSpectrum)
  if (spectrum.particle !== particle)
    throw new InputError(`"${file}" holds a spectrum of ${spectrum.particle}. Expected one of ${particle}.`)
  return spectrum
}

function refuseWithout(key: string): never {
  throw new InputError(`This needs environment.${key} to give a rate.`)
}

function locating<T>(document: LocatedData, path: Path, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError([{ line: document.lineOf(path), key: path.join('.'), message: error.message }])
  }
}
