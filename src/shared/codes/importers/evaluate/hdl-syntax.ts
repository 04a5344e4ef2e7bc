// What a module or an entity is parsed into, and the plain part of VHDL: declarations and assignments.
import { type Expression, parseExpression, parseOperand } from './expression'
import type { Cursor } from './tokens'

export interface Signal {
  name: string
  line: number
  role: 'input' | 'output' | 'inner' | 'constant'
  /** The indices of its left and right ends. */
  bounds?: [Expression, Expression]
  /** Of a constant. */
  value?: Expression
  /** Of a table: the indices of its first and last rows, or their number. */
  rows?: Expression[]
}

export interface Assignment {
  kind: 'assign'
  target: Expression
  value: Expression
  /** The block in which it takes effect at once, so that a later one there may replace it. */
  block?: number
  /** Verilog's `<=`, which takes effect at the end of its block. */
  deferred?: boolean
}

export interface Loop {
  kind: 'for'
  counter: string
  from: Expression
  condition: Expression
  step: Expression
  down: boolean
  body: Statement[]
}

export interface Instance {
  kind: 'instance'
  line: number
  module: string
  /** By name, or by position from "0". */
  ports: Map<string, Expression | undefined>
}

export type Statement =
  | Assignment
  | Loop
  | Instance
  | { kind: 'if'; condition: Expression; ifSet: Statement[]; ifClear: Statement[] }
  | { kind: 'always'; body: Statement[] }

export interface Design {
  signals: Signal[]
  statements: Statement[]
  /** In the order of the header. */
  ports: string[]
  /** Each has an output of its own name. */
  functions?: Map<string, Design>
}

export function skipBrackets(cursor: Cursor): void {
  cursor.expect('(')
  cursor.until(')')
  cursor.next()
}

export function parseVhdl(cursor: Cursor): Design {
  const design: Design = { signals: [], statements: [], ports: [] }
  const seen = new Set<string>()
  for (let block = 0; cursor.peek();) {
    const word = cursor.peek()
    if (cursor.take('library', 'use', 'end')) cursor.until(';')
    else if (cursor.take('entity', 'architecture')) {
      if (seen.has(word)) cursor.refuse(`The file has more than one ${word}.`)
      seen.add(word)
      cursor.until('is')
    } else if (cursor.take('port', 'generic')) {
      cursor.expect('(')
      do declareVhdl(cursor, design, word === 'generic' ? 'constant' : 'input')
      while (cursor.take(';'))
      cursor.expect(')')
    } else if (cursor.take('signal', 'variable')) declareVhdl(cursor, design, 'inner')
    else if (cursor.take('constant')) declareVhdl(cursor, design, 'constant')
    else if (cursor.take('process')) {
      block++
      if (cursor.peek() === '(') skipBrackets(cursor)
    } else if (word === 'if' && cursor.peek(1) === 'rising_edge') {
      cursor.until('(')
      skipBrackets(cursor)
      cursor.expect('then')
    } else if (cursor.peek(1) === ':') cursor.until(':')
    else if (!cursor.take(';', ':', 'is', 'begin')) {
      if (!['(', '<=', ':='].includes(cursor.peek(1))) cursor.refuse()
      const target = parseOperand(cursor)
      const isVariable = cursor.take(':=')
      if (!isVariable) cursor.expect('<=')
      design.statements.push({
        kind: 'assign',
        target,
        value: parseExpression(cursor),
        block: isVariable ? block : undefined,
      })
      cursor.expect(';')
    }
  }
  return design
}

function declareVhdl(cursor: Cursor, { signals }: Design, usual: Signal['role']): void {
  const { line } = cursor
  const names = cursor.list(':', () => cursor.name())
  const role = cursor.take('out', 'buffer') ? 'output' : usual
  cursor.take('in')
  if (!/^(?:(?:std_u?logic|bit)(?:_vector)?|unsigned|integer|natural|positive)$/.test(cursor.peek()))
    cursor.refuse()
  const type = parseOperand(cursor)
  const bounds: Signal['bounds'] = type.kind === 'select' && type.right ? [type.left, type.right] : undefined
  const value = cursor.take(':=') ? parseExpression(cursor) : undefined
  for (const name of names) signals.push({ name, line, role, bounds, value })
}
