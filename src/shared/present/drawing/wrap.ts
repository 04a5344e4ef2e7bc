import type { Measure, TextStyle } from './shapes'

/** After spaces, but not within "5.0 × 10⁻¹¹", "1 − R", "< 3" or "95 %". */
const BETWEEN_WORDS = /(?<=\s)(?<!(?:^|\s)[×÷<>≤≥−] )(?!\s|× 10|%|− )/
const AFTER_PUNCTUATION = /(?<=[,:;/_-])/
const BETWEEN_CHARACTERS = /(?!\p{M})/u

export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\n\r]/)
}

export function splitWords(text: string): string[] {
  return text.split(BETWEEN_WORDS)
}

/** Lines no wider than `width`. A word that is too long breaks at its punctuation, or failing that anywhere. */
export function wrap(text: string, width: number, style: TextStyle, measure: Measure): string[] {
  const lines: string[] = []
  let used = 0
  const add = (piece: string, [boundary, ...finer]: RegExp[]): void => {
    const needed = measure(piece.trimEnd(), style)
    if (needed > width && boundary) return piece.split(boundary).forEach((part) => add(part, finer))
    if (used > 0 && needed > 0 && used + needed > width) {
      lines.push('')
      used = 0
    }
    lines[lines.length - 1] += piece
    used += measure(piece, style)
  }
  for (const line of splitLines(text)) {
    lines.push('')
    used = 0
    for (const word of splitWords(line)) add(word, [AFTER_PUNCTUATION, BETWEEN_CHARACTERS])
  }
  return lines.map((line) => line.trimEnd())
}

/** As `wrap`, but ends with an ellipsis after `most` lines. */
export function wrapAtMost(
  most: number,
  text: string,
  width: number,
  style: TextStyle,
  measure: Measure,
): string[] {
  const lines = wrap(text, width, style, measure)
  if (lines.length <= most) return lines
  const [last] = wrap(lines[most - 1], width - measure('…', style), style, measure)
  return [...lines.slice(0, most - 1), `${last}…`]
}
