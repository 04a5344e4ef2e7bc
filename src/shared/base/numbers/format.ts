import { HOURS_PER_YEAR } from '../units/time'

export interface Detail {
  /** More significant digits than the format shows by default. */
  extraDigits?: number
  /** A bound must be rounded outwards, or it claims more than is known. By default, to the nearest. */
  round?: 'up' | 'down'
}

export type NumberFormat = (value: number, detail?: Detail) => string

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'

/** Largest first. A unit is used from `from` of it upwards, so that 100 h does not become 4.17 days. */
const TIME_UNITS = [
  { one: 'year', many: 'years', hours: HOURS_PER_YEAR, from: 1 },
  { one: 'day', many: 'days', hours: 24, from: 5 },
  { one: 'h', many: 'h', hours: 1, from: 1 },
  { one: 'min', many: 'min', hours: 1 / 60, from: 1 },
  { one: 's', many: 's', hours: 1 / 3600, from: 1 },
  { one: 'ms', many: 'ms', hours: 1 / 3.6e6, from: 1 },
  { one: 'µs', many: 'µs', hours: 1 / 3.6e9, from: 0 },
]

const BIT_UNITS = ['bit', 'Kibit', 'Mibit', 'Gibit', 'Tibit', 'Pibit']
const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB']

/** "0.156", "3,140" or "1.6 × 10⁻³": three significant digits, or two with a power of ten. */
export function formatNumber(value: number, { extraDigits = 0, round }: Detail = {}): string {
  if (!Number.isFinite(value)) return String(value).replace('Infinity', '∞')
  if (value < 0) return `−${formatNumber(-value, { extraDigits, round: opposite(round) })}`
  if (value === 0) return '0'
  const rounded = toDigits(value, 3 + extraDigits, round)
  if (rounded >= 0.01 && rounded < 1e6) return groupThousands(rounded)
  const [mantissa, exponent] = toDigits(value, 2 + extraDigits, round)
    .toExponential(1 + extraDigits)
    .split('e')
  return `${mantissa} × 10${superscript(Number(exponent))}`
}

/** As `formatNumber`, but only certainty reads "1": near it come "0.9996" and "1 − 2.0 × 10⁻⁹". */
export function formatProbability(value: number, { extraDigits = 0, round }: Detail = {}): string {
  const rest = 1 - value
  if (!(rest > 0 && rest < 0.001)) return formatNumber(value, { extraDigits, round })
  if (rest < 1e-6) return `1 − ${formatNumber(rest, { extraDigits, round: opposite(round) })}`
  return String(toDigits(value, Math.ceil(-Math.log10(rest)) + extraDigits, round))
}

/** The unit in which a person would state this time. */
export function timeUnit(hours: number): { one: string; many: string; hours: number } {
  // The margin keeps 59.9999 min, left by a conversion, from reading "60 min".
  return TIME_UNITS.find((unit) => hours / unit.hours >= unit.from * (1 - 1e-9)) ?? TIME_UNITS[2]
}

/** "3,100 years" or "10 min". */
export function formatDuration(hours: number, detail?: Detail): string {
  if (hours === 0) return '0 h'
  const unit = timeUnit(hours)
  const amount = formatNumber(hours / unit.hours, detail)
  return `${amount} ${amount === '1' ? unit.one : unit.many}`
}

/** A whole number with every digit: "1,048,576". */
export function formatCount(count: number): string {
  return groupThousands(Math.round(count))
}

/** "1 word" or "1,024 words", for a noun whose plural adds an s. */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** "72 bit" or "32 Mibit". */
export function formatBits(bits: number): string {
  return formatBinary(bits, BIT_UNITS)
}

/** "512 B" or "4 MiB". */
export function formatBytes(bytes: number): string {
  return formatBinary(bytes, BYTE_UNITS)
}

/** 0.05 as "5 %". */
export function formatPercent(fraction: number, detail?: Detail): string {
  return `${formatNumber(100 * fraction, detail)} %`
}

function superscript(integer: number): string {
  return String(integer).replace(/./g, (digit) => (digit === '-' ? '⁻' : SUPERSCRIPTS[Number(digit)]))
}

function toDigits(value: number, digits: number, round: Detail['round']): number {
  const nearest = Number(value.toPrecision(digits))
  // The margin keeps 3.7, left by a conversion as 3.7000000001, from becoming 3.8.
  const side = Math.abs(nearest / value - 1) < 1e-12 ? round : nearest > value ? 'up' : 'down'
  if (!round || side === round) return nearest < Infinity ? nearest : value
  const [mantissa, exponent] = value.toExponential(16).replace('.', '').split('e')
  const kept = Number(mantissa.slice(0, digits)) + (round === 'up' ? 1 : 0)
  return Number(`${kept}e${Number(exponent) + 1 - digits}`)
}

function opposite(round: Detail['round']): Detail['round'] {
  return round && (round === 'up' ? 'down' : 'up')
}

function formatBinary(amount: number, units: string[]): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(amount, 1)) / 10), units.length - 1)
  const scaled = amount / 1024 ** power
  return `${Number.isInteger(scaled) ? formatCount(scaled) : formatNumber(scaled)} ${units[power]}`
}

// Not Intl.NumberFormat, whose first use would add to the start-up of every command.
function groupThousands(value: number): string {
  return String(value).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
}
