import { splitNumber } from './number'
import { time } from './time'

const BASES = ['cm', 's', 'sr', 'MeV', 'mg', 'bit'] as const
type Base = (typeof BASES)[number]
export type Powers = Partial<Record<Base, number>>

/** A product of powers of units, as a multiple of the same powers of cm, s, sr, MeV, mg and bit. */
export interface CompoundUnit {
  scale: number
  powers: Powers
}

const SYMBOLS: [name: RegExp, base: Base, scale: number][] = [
  [/^nm$/, 'cm', 1e-7],
  [/^([uµμ]m|microns?)$/, 'cm', 1e-4],
  [/^mm$/, 'cm', 0.1],
  [/^cm$/, 'cm', 1],
  [/^m$/, 'cm', 100],
  [/^(sr|ster|steradian)$/, 'sr', 1],
  [/^kev$/, 'MeV', 1e-3],
  [/^mev$/, 'MeV', 1],
  [/^gev$/, 'MeV', 1e3],
  [/^mg$/, 'mg', 1],
  [/^g$/, 'mg', 1e3],
  [/^(bits?|cells?)$/, 'bit', 1],
  [/^mbits?$/, 'bit', 2 ** 20],
]
const COUNTED = /^(#|n|p|nuc|nucleon|(particle|ion|proton|neutron)s?)$/
const TOKEN = /(?:(\p{L}+|#|[)\]])(?:\^?([+-]?\d)(?!\d))?|([/([])|[ *·⋅.×-])/guy
const LONGEST_UNIT = 100

/**
 * Reads `MeV·cm²/mg`, `/m2-s-sr`, `cm^-2 s^-1` or `1e-12 cm2/bit`. All that follows a slash, up to the end
 * of its brackets, divides. Undefined if any of the text is not understood.
 */
export function readCompoundUnit(written: string): CompoundUnit | undefined {
  if (written.length > LONGEST_UNIT) return undefined
  const bare = written.trim().replace(/^[([]([^()[\]]*|\d.*)[)\]]$/, '$1')
  const { value, rest } = splitNumber(/^\d/.test(bare) ? bare : `1 *${bare}`)!
  const text = rest
    .toLowerCase()
    .replaceAll('**', '^')
    .replace(/\bper\b/g, '/')
  const tokens = [...text.matchAll(TOKEN)]
  if (tokens.map(([token]) => token).join('') !== text) return undefined

  const groups = [{ unit: { scale: value, powers: {} } as CompoundUnit, sign: 1 }]
  for (const [, name, exponent = '1', mark] of tokens) {
    if (mark === '/') groups.at(-1)!.sign = -1
    else if (mark) groups.push({ unit: { scale: 1, powers: {} }, sign: 1 })
    else if (name) {
      const factor = /[)\]]/.test(name) ? groups.pop()!.unit : readSymbol(name)
      const group = groups.at(-1)
      if (!factor || !group) return undefined
      multiply(group.unit, factor, group.sign * Number(exponent))
    }
  }
  return groups.length === 1 && value > 0 ? groups[0].unit : undefined
}

/** The unit's scale, if it has just these powers. */
export function scaleAs(unit: CompoundUnit | undefined, powers: Powers): number | undefined {
  return unit && BASES.every((base) => (unit.powers[base] ?? 0) === (powers[base] ?? 0))
    ? unit.scale
    : undefined
}

function readSymbol(name: string): CompoundUnit | undefined {
  if (COUNTED.test(name)) return { scale: 1, powers: {} }
  const symbol = SYMBOLS.find(([names]) => names.test(name))
  if (symbol) return { scale: symbol[2], powers: { [symbol[1]]: 1 } }
  const seconds = time.convert(3600, name)
  return seconds === undefined ? undefined : { scale: seconds, powers: { s: 1 } }
}

function multiply(product: CompoundUnit, factor: CompoundUnit, exponent: number): void {
  product.scale *= factor.scale ** exponent
  for (const base of BASES) {
    product.powers[base] = (product.powers[base] ?? 0) + (factor.powers[base] ?? 0) * exponent
  }
}

const LONGEST_HEADING = 200

/** The unit that ends a heading, such as `LET (MeV cm2/mg)` or `flux, /cm2/s`. */
export function headingUnit(heading = ''): CompoundUnit | undefined {
  if (heading.length > LONGEST_HEADING) return undefined
  for (const { index } of heading.matchAll(/^|(?<=\s)\S|[([/]/g)) {
    const name = heading.slice(0, index)
    // What is skipped must not be a factor, or the start of a unit that was not understood.
    if (/[\d/]|\bper\b|[([][^)\]]*$/i.test(name)) return undefined
    const unit = readCompoundUnit(heading.slice(index))
    if (unit) return unit
  }
  return undefined
}
