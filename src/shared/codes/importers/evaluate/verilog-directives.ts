import { blank } from '../common/source-text'

const DEFINITION = /`define[ \t]+(\w+)(?![\w(])([^\n\\`]{0,200})$/gm

/** Without attributes and an include guard, and with plain macros expanded. Any other directive stays, to be refused. */
export function withoutDirectives(code: string): string {
  let text = code.replace(/`(?:timescale|default_nettype).*|\(\*(?!\s*\))[^*]*\*\)/g, blank)
  const guard = /^\s*`ifndef\s+(\w+)(?=\s+`define\s+\1\b)/.exec(text)
  if (guard && text.trimEnd().endsWith('`endif'))
    text = blank(guard[0]) + text.trimEnd().slice(guard[0].length, -'`endif'.length)
  const macros = new Map<string, string>()
  return text
    .replace(DEFINITION, (whole, name: string, value: string) => {
      if (macros.has(name)) return whole
      macros.set(name, value.trim())
      return ''
    })
    .replace(/`(\w+)/g, (whole, name: string) => macros.get(name) ?? whole)
}
