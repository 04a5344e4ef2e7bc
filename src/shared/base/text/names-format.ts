/** Whether a YAML or JSON text has the key `format` with this value, even if it has mistakes. */
export function namesFormat(text: string, format: string): boolean {
  const key = String.raw`(?:^|[{,])[ \t\uFEFF]*["']?format["']?\s*:`
  return new RegExp(String.raw`${key}\s*["']?${format}(?![\w-])`, 'im').test(text)
}
