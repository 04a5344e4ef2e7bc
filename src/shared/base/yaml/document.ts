import { LRUCache } from 'lru-cache'
import { isAlias, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument } from 'yaml'
import type { Document, YAMLError, YAMLMap, YAMLSeq } from 'yaml'
import { InputError } from '../errors/input-error'
import { numberCutAtComma, rejoinCommas } from './cut-numbers'
import { LIMITS } from './limits'

export type Path = readonly PropertyKey[]

/** A YAML or JSON file as plain data. Scalars stay as typed, so that one reader judges every number. */
export interface LocatedData {
  data: unknown
  /** The line of a key in any letter case or, if it is absent, of the nearest section that holds it. */
  lineOf(path: Path): number
}

const recent = new LRUCache<string, LocatedData>({ max: 8 })

/** Callers that read the same text share the data, and must not change it. */
export function readDocument(text: string): LocatedData {
  const document = recent.get(text) ?? readAfresh(text)
  recent.set(text, document)
  return document
}

function readAfresh(text: string): LocatedData {
  if (text.length > LIMITS.characters) {
    throw new InputError(`The file has ${text.length} characters; the limit is ${LIMITS.characters}.`)
  }
  requireFewTokens(text)
  const lineCounter = new LineCounter()
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line
  const source = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  const document = parseYaml(source, lineCounter)

  const faults = [...document.errors, ...document.warnings]
  if (faults.length > 0) {
    const pasted = /(?:^ *|:)\u00a0/m.exec(source)
    if (pasted) throw new InputError([{ line: lineAt(pasted.index), message: NO_BREAK_SPACE }])
    // One slip makes the parser complain several times about the same line.
    const byLine = new Map(faults.reverse().map((fault) => [lineAt(fault.pos[0]), explain(fault)]))
    throw new InputError([...byLine].map(([line, message]) => ({ line, message })))
  }
  return new DataReader(document, lineAt)
}

function requireFewTokens(text: string): void {
  if (text.length <= LIMITS.tokens) return
  const tokens = new Lexer().lex(text)
  for (let count = 0; !tokens.next().done; count++)
    if (count === LIMITS.tokens)
      throw new InputError(`The file has over ${LIMITS.tokens} words, marks and gaps.`)
}

function parseYaml(text: string, lineCounter: LineCounter): Document {
  try {
    // The library's search for repeated keys is quadratic, so DataReader makes its own.
    return parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false })
  } catch (error) {
    throw error instanceof RangeError ? new InputError(TOO_DEEP) : error
  }
}

function explain({ code, message }: YAMLError): string {
  if (code === 'MULTIPLE_DOCS') return 'A second document starts here. Expected one in a file.'
  if (code === 'RESOURCE_EXHAUSTION') return TOO_DEEP
  const hint =
    code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Check the indentation, and quote text that holds ": ".' : ''
  return `This is not valid YAML or JSON. ${message}.${hint}`
}

const NO_BREAK_SPACE = 'This line has a no-break space, as text copied from a web page may. Type a plain one.'
const TOO_DEEP = `Values are nested more than ${LIMITS.nesting} deep.`
const locator = (path: Path): string => JSON.stringify(path).toLowerCase()

class DataReader implements LocatedData {
  readonly data: unknown
  private readonly lines = new Map<string, number>()
  private aliases = 0
  private values = 0

  constructor(
    private readonly document: Document,
    private readonly lineAt: (offset: number) => number,
  ) {
    this.data = this.read(document.contents, [])
  }

  lineOf(path: Path): number {
    return path.length === 0 ? 1 : (this.lines.get(locator(path)) ?? this.lineOf(path.slice(0, -1)))
  }

  private read(node: unknown, path: Path): unknown {
    if (path.length > LIMITS.nesting) this.refuse(path, TOO_DEEP)
    if (++this.values > LIMITS.values) this.refuse(path, `The file holds over ${LIMITS.values} values.`)
    if (isAlias(node)) {
      if (++this.aliases > LIMITS.aliases) this.refuse(path, `The file uses over ${LIMITS.aliases} aliases.`)
      const target = node.resolve(this.document)
      return target
        ? this.read(target, path)
        : this.refuse(path, `No anchor &${node.source} comes before this.`)
    }
    if (isMap(node)) return this.readMap(node, path)
    if (isSeq(node)) return this.readList(node, path)
    return isScalar(node) && node.value !== null ? node.source : null
  }

  private readList({ items }: YAMLSeq, path: Path): unknown[] {
    const cut = numberCutAtComma(items, this.lineAt)
    const advice = 'Write one number without its comma, or two with a space after it.'
    if (cut) this.refuse(path, `"${cut}" is ambiguous in a list. ${advice}`)
    return items.map((item, index) => this.read(item, this.mark(item, [...path, index])))
  }

  private readMap(map: YAMLMap, path: Path): Record<string, unknown> {
    const entries = new Map<string, unknown>()
    for (const { key, value } of rejoinCommas(map.items)) {
      const name = isScalar(key) ? (key.source ?? '') : undefined
      const place = this.mark(key, [...path, name ?? '?'])
      if (name === undefined) this.refuse(place, 'Expected a plain word as the key.')
      if (name.length > LIMITS.nameLength)
        this.refuse(place, `A key has over ${LIMITS.nameLength} characters.`)
      if (entries.has(name)) this.refuse(place, `The key "${name}" is given twice.`)
      entries.set(name, this.read(value, place))
    }
    return Object.fromEntries(entries)
  }

  private mark(node: unknown, path: Path): Path {
    if (isNode(node) && node.range) this.lines.set(locator(path), this.lineAt(node.range[0]))
    return path
  }

  private refuse(path: Path, message: string): never {
    throw new InputError([{ line: this.lineOf(path), message }])
  }
}
