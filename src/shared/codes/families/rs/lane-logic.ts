import { range } from '@shared/base/math/combinations'
import { linearBits } from '../../logic/galois'
import { concat, section, select, wire, wires } from '../../logic/verilog'
import type { SingleSymbolCode } from './single-symbol-code'

/** Gives a signal the name that it has in one lane. */
type Naming = (signal: string) => string

/** How the syndromes point to a data symbol. */
interface Location {
  sections: string[]
  /** The condition that the error is in this symbol, given that no syndrome is zero. */
  isAt(symbol: number): string
  /** The signal that then holds the error's value. */
  valueAt(symbol: number): string
}

/** Corrects one of the interleaved words, and drives its bits of `damaged` and `explained`. */
export function laneLogic(code: SingleSymbolCode, lane: number, interleave: number): string[] {
  const { field, columns, n, k } = code
  const { m } = field
  const own: Naming = (signal) => (interleave > 1 ? `lane${lane}_${signal}` : signal)
  const bitsOf = (symbol: number): number[] => range(m, m * (interleave * symbol + lane))
  const rows = range(n - k)
  const syndromes = rows.map((row) => {
    const images = range(n * m * interleave).fill(0)
    for (const symbol of range(n))
      bitsOf(symbol).forEach((at, bit) => (images[at] = field.multiply(1 << bit, columns[symbol][row])))
    return wires(own(`s${row}`), linearBits(field, 'word', images))
  })
  const [nonzero, hit] = [own('nonzero'), own('hit')]
  const location = rows.length === 2 ? byQuotient(code, own) : byOddSyndrome(code, own)
  const inCheckSymbol = rows.map((row) => `(${nonzero} == ${rows.length}'d${1 << row})`)
  return [
    section(
      `The syndromes${interleave > 1 ? ` of lane ${lane}` : ''}. An error e in a symbol makes them e times that symbol's column of H.`,
      ...syndromes,
      wire(nonzero, rows.length, concat(rows.map((row) => `|${own(`s${row}`)}`))),
      `assign damaged[${lane}] = |${nonzero};`,
    ),
    ...location.sections,
    section(
      'The data symbol that is damaged, if any. An error in a check symbol shows in one syndrome alone.',
      wires(
        hit,
        range(k).map((symbol) => `(&${nonzero}) & ${location.isAt(symbol)}`),
      ),
      `assign explained[${lane}] = ${[`(|${hit})`, ...inCheckSymbol].join(' | ')};`,
    ),
    section(
      "The error's value is a syndrome in whose row the symbol's column holds 1.",
      ...range(k).map((symbol) => {
        const [data, word] = ['data', 'word'].map((signal) => select(signal, bitsOf(symbol)))
        return `assign ${data} = ${word} ^ ({${m}{${hit}[${symbol}]}} & ${location.valueAt(symbol)});`
      }),
    ),
  ]
}

/** Pontarelli et al., sections II and III.a: for plain and mod1 alike, S₁/S₀ = αⁱ. */
function byQuotient({ field: { m }, columns }: SingleSymbolCode, own: Naming): Location {
  const place = own('place')
  return {
    sections: [
      section(
        'An error in data symbol i gives s1 / s0 = alpha^i.',
        wire(place, m, `minus(logarithm(${own('s1')}), logarithm(${own('s0')}))`),
      ),
    ],
    isAt: (symbol) => `(${place} == ${m}'d${symbol})`,
    valueAt: (symbol) => own(`s${columns[symbol].indexOf(1)}`),
  }
}

/** Section III.b, for mod2. */
function byOddSyndrome({ field: { m } }: SingleSymbolCode, own: Naming): Location {
  const [s0, s1, s2, odd, value, scaled, place] = ['s0', 's1', 's2', 'odd', 'value', 'scaled', 'place'].map(
    own,
  )
  return {
    sections: [
      section(
        'An error e in data symbol 3j + a makes syndrome a equal e * alpha^(j + 1), and the other two e.',
        wires(odd, [`${s1} == ${s2}`, `${s0} == ${s2}`, `${s0} == ${s1}`]),
        wire(value, m, `${odd}[0] ? ${s1} : ${s0}`),
        wire(scaled, m, `${odd}[0] ? ${s0} : ${odd}[1] ? ${s1} : ${s2}`),
        wire(place, m, `minus(logarithm(${scaled}), logarithm(${value}))`),
      ),
    ],
    isAt: (symbol) => `${odd}[${symbol % 3}] & (${place} == ${m}'d${Math.floor(symbol / 3) + 1})`,
    valueAt: () => value,
  }
}
