import { InputError } from '../errors/input-error'

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺'
const DIGITS = String.raw`[1-9]\d{0,2}(?:[ '_]\d{3})+(?!\d)(?:[.,]\d+)?|\.?\d[\d.,]*`
const EXPONENT = String.raw`(?:e| ?[x×*·] ?10 ?\^ ?)([+-]?\d+)`
const DECIMAL = new RegExp(`^([+-]?)(${DIGITS})(?:${EXPONENT})?`, 'i')
const POWER = /^(2|10) ?\^ ?([+-]?\d+)/

/** Splits `4×10^-7 /bit/day` into a finite number and what follows it. Undefined if no number leads. */
export function splitNumber(written: string): { value: number; rest: string } | undefined {
  const text = plainTypography(written)
  if (/^[+-]?(\.?inf(inite|inity)?\b|∞)/i.test(text)) throw new InputError('The value must be finite.')

  const power = POWER.exec(text)
  const match = power ?? DECIMAL.exec(text)
  if (!match) return undefined
  const value = power
    ? raise(power[1], power[2])
    : Number(`${match[1]}${plainDigits(match[2])}e${match[3] ?? 0}`)
  if (!Number.isFinite(value)) throw new InputError(`"${match[0]}" is too large to compute with.`)
  if (value === 0 && (power || /[1-9]/.test(match[2]))) {
    throw new InputError(`"${match[0]}" is too small to compute with.`)
  }
  return { value: value === 0 ? 0 : value, rest: text.slice(match[0].length).trim() }
}

/** Undoes what word processors and PDFs do: superscripts, long minus signs and special spaces. */
function plainTypography(text: string): string {
  const lower = (raised: string): string => '0123456789-+'[SUPERSCRIPTS.indexOf(raised)]
  return text
    .replace(new RegExp(`[${SUPERSCRIPTS}]+`, 'g'), (run) => `^${[...run].map(lower).join('')}`)
    .replace(/[−–‑]/g, '-')
    .replace(/\s+/g, ' ')
    .trim()
}

function raise(base: string, exponent: string): number {
  // 10 ** -7 need not round as 1e-7 does.
  return base === '10' ? Number(`1e${exponent}`) : 2 ** Number(exponent)
}

/** Drops thousands separators and turns a decimal comma into a point, where only one reading exists. */
function plainDigits(written: string): string {
  const digits = written.replace(/[ '_]/g, '')
  if (/^\d*\.?\d*$/.test(digits)) return digits
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new InputError(
      `"${written}" is ambiguous: the comma may mark thousands or decimals. ` +
        `Write ${digits.replace(',', '')} or ${digits.replace(',', '.')}.`,
    )
  }
  if (/^\d+,\d+$/.test(digits)) return digits.replace(',', '.')
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits)) return digits.replaceAll(',', '')
  if (/^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(digits)) return digits.replaceAll('.', '').replace(',', '.')
  throw new InputError(`"${written}" has a comma or a point out of place.`)
}
