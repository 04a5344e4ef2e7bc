import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '@shared/base/errors/input-error'
import { ratePerBit } from '@shared/base/units/bit-rate'
import { readQuantity } from '@shared/base/units/quantity'
import { size } from '@shared/base/units/size'
import { time } from '@shared/base/units/time'
import { count, plainNumber, probability } from '@shared/base/units/unitless'

const all = (dimension, value, ...texts) => texts.map((text) => [text, value, dimension])

test.each([
  ...all(time, 1 / 6, '10min', '10 minutes', '10 MIN', '600 s', '6e5 ms', '6e8 µs', ' 10\u00a0min '),
  ...all(time, 13149, '1.5 yr', '1,5 Years', '18 months', '13 149 h', '13,149.0 h', '547.875d'),
  ...all(count, 1048576, '1,048,576', '1 048 576', '1.048.576', "1'048'576", '1_048_576', '2^20', '2²⁰'),
  ...all(size, 16777216, '16 Mbit', '16Mb', '16 Mib', '2 MB', '2 MiB', '2048 kB', '16 MBIT', '2 megabytes'),
  ...all(size, 549755813888, '64 GiB', '512 Gb', '0.5 Tbit'),
  ...all(ratePerBit, 4.04e-7 / 24, '4.04E-07 upsets/bit-day', '4,04e-7 SEU/(bit·day)', '4.04e-7/BIT/DAY'),
  ...all(ratePerBit, 4e-7 / 24, '4×10^-7 /bit/day', '4 x 10^−7 errors per bit per day', '4·10⁻⁷ bit⁻¹ day⁻¹'),
  ...all(ratePerBit, 1e-7 / 24, '10^-7 / day / cell', '8e-7 /byte/day', '0.1048576 /Mbit/day'),
  ...all(ratePerBit, 75 / 1e9 / 1048576, '75 FIT/Mb', '75 fit per Mbit', '600 FIT/MB'),
  ...all(probability, 0.001, '1e-3', '0.1 %', '.1%', '0,001', '1000 ppm'),
])('reads "%s"', (text, value, dimension) => {
  expect(readQuantity(text, dimension) / value).toBeCloseTo(1, 14)
})

test.each([
  ...all(time, /has no unit\. Expected a time/, '10', '0'),
  ...all(time, /ambiguous.*"10 min" or "10 months"/, '10 m'),
  ...all(time, /ambiguous.*1500 or 1\.500/, '1,500 h'),
  ...all(time, /not a unit/, '10 MiB', '1 h 30 min', '1:30', '5-10 min'),
  ...all(time, /out of place/, '1,23,4 h', '1.2.3 h'),
  ...all(time, /finite/, '.inf', 'Infinity h', '∞ h'),
  ...all(time, /too large/, '1e999 h', '1e308 years'),
  ...all(size, /ambiguous.*bits.*bytes/, '16 mb', '4 kib'),
  ...all(count, /whole number/, '1.5', '4 k'),
  ...all(ratePerBit, /not a unit/, '4e-7 /day', '75 FIT', '4e-7 /bit/bit', '4×10-7 /bit/day', '1 bit/day'),
  ...all(ratePerBit, /too small/, '1e-999 /bit/day', '10^-999 /bit/day', '1e-320 FIT/Mbit'),
  ...all(plainNumber, /does not start with a number/, '', 'NaN', 'many', '.'),
])('refuses "%s"', (text, message, dimension) => {
  expect(() => readQuantity(text, dimension)).toThrow(message)
})

test('every double comes back as JavaScript writes it', () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true })
  fc.assert(
    fc.property(doubles, (value) => readQuantity(String(value), plainNumber) === value),
    { seed: 1, numRuns: 1000 },
  )
})

test('any text gives a finite number or an InputError', () => {
  const unit = fc.constantFrom(...'019.,-e^×⁻⁷/ %(', '10', 'bit', 'day', 'FIT', 'M', 'b', 'per', '999')
  const dimensions = fc.constantFrom(time, size, ratePerBit, count, probability)
  const property = fc.property(fc.string({ unit }), dimensions, (text, dimension) => {
    try {
      return Number.isFinite(readQuantity(text, dimension))
    } catch (error) {
      return error instanceof InputError
    }
  })
  fc.assert(property, { seed: 2, numRuns: 3000 })
})
