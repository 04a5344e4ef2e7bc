import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import type { Dimension } from '@shared/base/units/quantity'
import { areaPerBit, energy, length, linearEnergyTransfer, particleFlux } from '@shared/base/units/radiation'
import { plainNumber } from '@shared/base/units/unitless'
import { expecting, type Field, help, quantity, reading, text } from '@shared/base/yaml/fields'
import { section } from '@shared/base/yaml/section'
import type { Particle } from '@shared/radiation/rate'
import { type Spectrum, spectrumOf, X_UNITS } from '@shared/radiation/spectrum'
import type { Weibull } from '@shared/radiation/weibull'

const LONGEST_PATH = 1000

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

/** The keys of an environment that say which particles it holds. */
export const exposureKeys = {
  flux: quantity(particleFlux, { min: 0 })
    .optional()
    .meta(help('Flux', 'Multiplies part.crossSection.', '13 /cm2/h')),
  ions: spectrum('ions')
    .optional()
    .meta(help('Ion spectrum', 'The LET spectrum at the part, behind its shielding.')),
  protons: spectrum('protons')
    .optional()
    .meta(help('Proton spectrum', 'The proton spectrum at the part, behind its shielding.')),
}

export type Response = z.output<z.ZodObject<typeof responseKeys>>
export type Exposure = z.output<z.ZodObject<typeof exposureKeys>>

function spectrum(particle: Particle): z.ZodType<{ file?: string; points?: Spectrum }> {
  const number = quantity(plainNumber, { min: 0 }).meta(
    help('Value', 'An LET or energy, or the flux above it.', '1'),
  )
  const pair = `[${X_UNITS[particle]}, integral flux /cm²/s]`
  return section(
    {
      file: text(LONGEST_PATH)
        .optional()
        .meta(
          help(
            'File',
            'A CREME96, SPENVIS or CSV file, relative to the scenario.',
            particle === 'ions' ? 'orbit.let' : 'orbit.tfx',
          ),
        ),
      points: z
        .array(z.tuple([number, number], expecting(`two numbers, ${pair}`)), expecting(`a list of ${pair}`))
        .transform(reading((points) => readPoints(particle, points)))
        .optional()
        .meta(help('Points', `A list of ${pair}, from all directions.`, '[[1, 0.5], [100, 1e-9]]')),
    },
    [
      {
        reads: ['file', 'points'],
        problem: ({ file, points }) => !file === !points && 'Expected either file or points.',
      },
    ],
  )
}

function readPoints(particle: Particle, points: number[][]): Spectrum {
  try {
    return spectrumOf(
      particle,
      'integral',
      points.map(([x, y], index) => ({ line: index + 1, x, y })),
    )
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const [{ line, message }] = error.problems
    throw new InputError(line ? `Point ${line}: ${message}` : message)
  }
}
