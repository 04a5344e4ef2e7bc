import { z } from 'zod'
import { time } from '@shared/base/units/time'
import { plainNumber, probability } from '@shared/base/units/unitless'
import { cellRate, expecting, help, quantity } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section } from '@shared/base/yaml/section'

const chance = quantity(probability, { min: 0, below: 0.5 })

const breakdown = section({
  life: quantity(time, { min: LIMITS.shortestTime, max: LIMITS.longestLife }).meta(
    help('Life', 'The time by which 63 % of cells have broken.', '1e4 years'),
  ),
  shape: quantity(plainNumber, { min: 0.1, max: 20 }).meta(
    help('Shape', 'The Weibull shape. Above 1, cells wear out.', '1.5'),
  ),
})

const readPulse = section({
  pulse: quantity(time, { above: 0, max: '1 s' }).meta(
    help('Pulse', 'How long the read current flows.', '10 ns'),
  ),
  currentRatio: quantity(probability, { min: 0, below: 1 }).meta(
    help('Current ratio', 'The read current over the critical switching current.', '0.2'),
  ),
})

const wear = section({
  cycles: quantity(plainNumber, { min: 0, max: LIMITS.repeats })
    .prefault(0)
    .meta(help('Cycles', 'Program-erase cycles before the mission. 0 by default.', '1000')),
  scale: quantity(plainNumber, { min: 1, max: 1e18 }).meta(
    help('Scale', 'The cycles after which errors are 2^exponent times as frequent.', '3000'),
  ),
  exponent: quantity(plainNumber, { min: 0, max: 10 }).meta(
    help('Exponent', 'How steeply errors grow with wear.', '2'),
  ),
})

/** The keys of a part for faults that come from time and use, and not from radiation. */
export const ageingKeys = {
  breakdown: breakdown
    .optional()
    .meta(help('Barrier breakdown', 'Cells break by a Weibull law, and then read 0.')),
  retentionRate: cellRate
    .optional()
    .meta(
      help('Retention rate', 'How often a cell flips by itself, whatever the environment.', '1e-9 /bit/day'),
    ),
  // Below 21, cells would flip more than once a second.
  thermalStability: quantity(plainNumber, { min: 21, max: 200 })
    .optional()
    .meta(
      help(
        'Thermal stability',
        'The Δ of an MRAM cell, which gives the retention rate exp(−Δ) per nanosecond.',
        '60',
      ),
    ),
  readDisturb: z
    .union([chance, readPulse], expecting('a probability, or "{pulse: 10 ns, currentRatio: 0.2}"'))
    .optional()
    .meta(
      help(
        'Read disturb',
        "The chance that one of the workload's reads flips a cell, or the read pulse that gives it.",
        '1e-12',
      ),
    ),
  writeErrorRate: chance
    .optional()
    .meta(help('Write error rate', 'The chance that one write leaves a cell wrong.', '1e-9')),
  wear: wear
    .optional()
    .meta(help('Wear', 'Multiplies write errors and retention flips by (1 + cycles / scale)^exponent.')),
}
