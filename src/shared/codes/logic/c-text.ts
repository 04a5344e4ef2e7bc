const WIDTH = 100

/** Fills lines with the words, each line after the same margin. */
export function fill(margin: string, words: readonly string[]): string {
  const lines = [margin]
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length >= WIDTH) lines.push(margin)
    lines[lines.length - 1] += ` ${word}`
  }
  return lines.join('\n')
}

/** A block comment, in which each text starts a line. */
export function cComment(texts: readonly string[]): string {
  return ['/*', ...texts.map((text) => fill(' *', text.split(' ')).trimEnd()), ' */'].join('\n')
}

export function cDefines(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `#define ${name} ${value}`)
    .join('\n')
}

/** `declaration` is a type and a name, such as `int sizes[]`. */
export function cArray(purpose: string, declaration: string, items: readonly string[]): string {
  const body = fill(
    '   ',
    items.map((item) => `${item},`),
  )
  return `/* ${purpose} */\nstatic const ${declaration} = {\n${body}\n};`
}

export function smallestUnsigned(largest: number): string {
  return `uint${[8, 16].find((bits) => largest < 2 ** bits) ?? 32}_t`
}
