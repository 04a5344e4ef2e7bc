import { type IntegerType, readType } from './c-values'
import { type Expression, parseExpression } from './expression'
import type { Cursor } from './tokens'

export interface Declaration {
  kind: 'declare'
  line: number
  name: string
  type: IntegerType
  /** Of an array. `[]` has none. */
  sizes: (Expression | undefined)[]
  value?: Expression
}

export type CStatement =
  | Declaration
  | { kind: 'block' | 'sequence'; body: CStatement[] }
  | { kind: 'evaluate' | 'return'; value: Expression }
  | { kind: 'break' | 'continue'; line: number }
  | { kind: 'if'; condition: Expression; ifSet: CStatement; ifClear?: CStatement }
  | { kind: 'loop'; condition: Expression; body: CStatement; step?: CStatement }

export function parseStatement(cursor: Cursor): CStatement {
  const { line } = cursor
  const inner = (): CStatement => cursor.nested(() => parseStatement(cursor))
  if (cursor.take('{')) {
    const body: CStatement[] = []
    while (!cursor.take('}')) body.push(inner())
    return { kind: 'block', body }
  }
  if (cursor.take('if')) {
    const [condition, ifSet] = [bracketed(cursor), inner()]
    return { kind: 'if', condition, ifSet, ifClear: cursor.take('else') ? inner() : undefined }
  }
  if (cursor.take('while')) return { kind: 'loop', condition: bracketed(cursor), body: inner() }
  if (cursor.take('for')) {
    cursor.expect('(')
    const [start, condition] = [inner(), parseExpression(cursor)]
    cursor.expect(';')
    const step = expressions(cursor, ')')
    return { kind: 'block', body: [start, { kind: 'loop', condition, step, body: inner() }] }
  }
  if (cursor.take('return')) {
    const value = parseExpression(cursor)
    cursor.expect(';')
    return { kind: 'return', value }
  }
  for (const kind of ['break', 'continue'] as const) if (cursor.take(kind)) return { kind, line }
  const keepsValue = cursor.peek() === 'static' && cursor.peek(1) !== 'const'
  if (keepsValue) cursor.refuse('A static variable may depend on earlier calls.')
  const type = readType(cursor)
  return type ? { kind: 'sequence', body: parseDeclarations(cursor, type) } : expressions(cursor, ';')
}

/** What follows a type, with the semicolon. */
export function parseDeclarations(cursor: Cursor, type: IntegerType): Declaration[] {
  return cursor.list(';', () => {
    const { line } = cursor
    const name = cursor.name()
    const sizes: Declaration['sizes'] = []
    while (cursor.take('[')) sizes.push(cursor.list(']', () => parseExpression(cursor)).at(0))
    const value = cursor.take('=') ? parseExpression(cursor) : undefined
    return { kind: 'declare', line, name, type, sizes, value }
  })
}

function bracketed(cursor: Cursor): Expression {
  cursor.expect('(')
  const value = parseExpression(cursor)
  cursor.expect(')')
  return value
}

function expressions(cursor: Cursor, close: string): CStatement {
  return {
    kind: 'sequence',
    body: cursor.list(close, () => ({ kind: 'evaluate', value: parseExpression(cursor) })),
  }
}
