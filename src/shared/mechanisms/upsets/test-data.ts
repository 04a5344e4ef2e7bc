import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { formatNumber, formatPercent } from '@shared/base/numbers/format'
import { ratePerBit } from '@shared/base/units/bit-rate'
import { type Dimension, readQuantity } from '@shared/base/units/quantity'
import { areaPerBit, energy, length, linearEnergyTransfer } from '@shared/base/units/radiation'
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from '@shared/base/units/time'
import { plainNumber } from '@shared/base/units/unitless'
import { readAttachment } from '@shared/base/yaml/attachments'
import type { LocatedData, Path } from '@shared/base/yaml/document'
import { expecting, type Field, help, quantity } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section, type Values } from '@shared/base/yaml/section'
import { describeBox, fold } from '@shared/radiation/fold'
import type { Particle, RateWarning } from '@shared/radiation/rate'
import { readSpectrum } from '@shared/radiation/read'
import type { Spectrum } from '@shared/radiation/spectrum'
import type { Weibull } from '@shared/radiation/weibull'
import type { Surroundings } from '../mechanism'
import type { Part } from '../part'

const curveKeys = (x: Dimension, unit: string): Record<keyof Weibull, Field<number>> => ({
  onset: quantity(x, { min: 0, max: 1e6 }).meta(
    help('Onset', 'Below this there are no upsets.', `0.5 ${unit}`),
  ),
  width: quantity(x, { above: 0, max: 1e9 }).meta(
    help('Width', 'How far past the onset 63 % of the plateau is reached.', `30 ${unit}`),
  ),
  power: quantity(plainNumber, { min: 0.1, max: 100 }).meta(
    help('Power', 'The exponent of the Weibull curve.', '1.5'),
  ),
  plateau: quantity(areaPerBit, { above: 0, max: '1 cm2/bit' }).meta(
    help('Plateau', 'The saturated cross-section.', '1e-12 cm2/bit'),
  ),
})

const side = quantity(length, { min: '0.01 nm', max: '10 cm' }).meta(
  help('Side', 'One side of the sensitive volume.', '1 um'),
)

/** The keys of a part that give its upset rate from test data. */
export const responseKeys = {
  crossSection: quantity(areaPerBit, { min: 0, max: '1 cm2/bit' })
    .optional()
    .meta(help('Cross-section', 'Times environment.flux, in place of upsetRate.', '1e-14 cm2/bit')),
  ions: section({
    ...curveKeys(linearEnergyTransfer, 'MeV cm2/mg'),
    box: z
      .tuple([side, side, side], expecting('three lengths, such as [2 um, 2 um, 1 um]'))
      .optional()
      .meta(
        help(
          'Box',
          'The sensitive volume, depth last. By default a square of the plateau, 1 um deep.',
          '[2 um, 2 um, 1 um]',
        ),
      ),
  })
    .optional()
    .meta(help('Ion curve', 'A Weibull curve of cross-section against LET, folded with environment.ions.')),
  protons: section(curveKeys(energy, 'MeV'))
    .optional()
    .meta(
      help(
        'Proton curve',
        'A Weibull curve of cross-section against energy, folded with environment.protons.',
      ),
    ),
}

export type Response = Values<typeof responseKeys> & { upsetRate?: number; source?: string }

/** The upset rate of the part at `key`, with what its cross-sections add, and a `source` that says how. */
export function deriveRate(
  part: Response,
  key: string,
  around: Surroundings,
): Pick<Part, 'upsetRate' | 'source' | 'rateWarnings'> {
  const { crossSection, ions, protons } = part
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
  if (terms.length === 0) return { upsetRate: part.upsetRate ?? 0 }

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
  return { upsetRate, source, ...(rateWarnings.length > 0 && { rateWarnings }) }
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
