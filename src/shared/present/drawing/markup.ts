/** HTML that is safe to write out. A plain string never is: `element` escapes it. */
export interface Markup {
  readonly html: string
}

type Content = Markup | string | undefined | Content[]
export type Attributes = Record<string, string | number | undefined>

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const VOID_TAGS = new Set(['meta'])
const INLINE_TAGS = new Set(['th', 'td', 'strong', 'code'])

export function element(tag: string, attributes: Attributes, ...content: Content[]): Markup {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined)
  const open = `<${tag}${pairs.map(([name, value]) => ` ${name}="${escape(String(value))}"`).join('')}>`
  const html = VOID_TAGS.has(tag) ? open : `${open}${write(content)}</${tag}>`
  return { html: INLINE_TAGS.has(tag) ? html : `${html}\n` }
}

function write(content: Content): string {
  if (Array.isArray(content)) return content.map(write).join('')
  return typeof content === 'string' ? escape(content) : (content?.html ?? '')
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character])
}
