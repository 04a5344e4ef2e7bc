const WIDTH = 100

export interface ModuleParts {
  name: string
  /** Comment lines. */
  header: readonly string[]
  /** Declarations, such as `input  wire [7:0] data`. */
  ports: readonly string[]
  sections: readonly string[]
}

/** A file of one module. Implicit nets are off within it, so that a misspelt signal is an error. */
export function moduleText({ name, header, ports, sections }: ModuleParts): string {
  const opening =
    ports.length > 0
      ? `module ${name} (\n${ports.map((port) => `  ${port}`).join(',\n')}\n);`
      : `module ${name};`
  const body = sections.map((section) =>
    section
      .split('\n')
      .flatMap((line) => wrap(`  ${line}`.trimEnd()))
      .join('\n'),
  )
  const parts = [
    header.join('\n'),
    '`default_nettype none',
    opening,
    ...body,
    'endmodule',
    '`default_nettype wire',
  ]
  return `${parts.join('\n\n')}\n`
}

/** Breaks a long comment between words, and a long statement after a comma or an operator. */
export function wrap(line: string): string[] {
  if (line.length <= WIDTH) return [line]
  const [indent] = /^ */.exec(line)!
  const isComment = line.startsWith('//', indent.length)
  if (!isComment && /\/\/|"/.test(line)) return [line]
  const [first, ...pieces] = line.slice(indent.length).split(isComment ? ' ' : /(?<=[,|&^+?:]) /)
  const lines = [indent + first]
  for (const piece of pieces) {
    if (lines[lines.length - 1].length + piece.length < WIDTH) lines[lines.length - 1] += ` ${piece}`
    else lines.push(`${indent}${isComment ? '// ' : '    '}${piece}`)
  }
  return lines
}
