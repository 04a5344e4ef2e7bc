import { z } from 'zod'
import { InputError } from '@shared/base/errors/input-error'
import { particleFlux } from '@shared/base/units/radiation'
import { plainNumber } from '@shared/base/units/unitless'
import { expecting, help, quantity, reading, text } from '@shared/base/yaml/fields'
import { section, type Values } from '@shared/base/yaml/section'
import type { Particle } from '@shared/radiation/rate'
import { type Spectrum, spectrumOf, X_UNITS } from '@shared/radiation/spectrum'

const LONGEST_PATH = 1000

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

export type Exposure = Values<typeof exposureKeys>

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
