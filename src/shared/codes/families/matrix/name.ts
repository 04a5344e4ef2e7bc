const LONGEST_NAME = 32

/** Without the characters that would end a value in a spec, or need quoting in a shell. */
export function tidyName(name: string): string {
  const plain = name.trim().replace(/[^\p{L}\p{N}_.-]+/gu, '-')
  return [...plain].slice(0, LONGEST_NAME).join('')
}
