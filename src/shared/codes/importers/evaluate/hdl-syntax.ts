// The plain part of Verilog and VHDL: declarations, and assignments that hold under no condition.
import { type Expression, parseExpression, parseOperand } from './expression'
import { type Cursor, isName } from './tokens'

export interface Signal {
  name: string
  line: number
  role: 'input' | 'output' | 'inner' | 'constant'
  /** The indices of its left and right ends. */
  bounds?: [Expression, Expression]
  /** Of a constant. */
  value?: Expression
}

export interface Assignment {
  target: Expression
  value: Expression
  /** The block in which it takes effect at once, so that a later one there may replace it. */
  block?: number
}

export interface Design {
  signals: Signal[]
  assignments: Assignment[]
}

const ROLES = new Map<string, Signal['role']>([
  ['input', 'input'],
  ['output', 'output'],
  ['wire', 'inner'],
  ['reg', 'inner'],
  ['logic', 'inner'],
  ['parameter', 'constant'],
  ['localparam', 'constant'],
])

export function parseVerilog(cursor: Cursor): Design {
  const design: Design = { signals: [], assignments: [] }
  cursor.expect('module')
  cursor.name()
  while (!cursor.take(';')) {
    if (ROLES.has(cursor.peek())) declareVerilog(cursor, design)
    else if (!cursor.take('#', '(', ')', ',')) cursor.name()
  }
  for (let block = 0; !cursor.take('endmodule'); block++) {
    if (ROLES.has(cursor.peek())) declareVerilog(cursor, design)
    else if (cursor.take('assign')) design.assignments.push(...cursor.list(';', () => assignVerilog(cursor)))
    else if (cursor.take('always', 'always_comb', 'always_ff')) {
      if (cursor.take('@') && !cursor.take('*')) skipBrackets(cursor)
      procedure(cursor, design, block)
    } else cursor.expect(';')
  }
  if (cursor.take(':')) cursor.name()
  if (cursor.peek()) cursor.refuse('The file has more than one module.')
  return design
}

function skipBrackets(cursor: Cursor): void {
  cursor.expect('(')
  cursor.until(')')
  cursor.next()
}

function declareVerilog(cursor: Cursor, { signals, assignments }: Design): void {
  const role = ROLES.get(cursor.peek())!
  const isNet = cursor.next() === 'wire'
  let typed = cursor.take('wire', 'reg', 'logic')
  let bounds: Signal['bounds']
  if (role === 'constant' && cursor.take('int', 'integer')) {
    cursor.take('unsigned')
    typed = false
  } else if (cursor.take('[')) {
    const left = parseExpression(cursor)
    cursor.expect(':')
    bounds = [left, parseExpression(cursor)]
    cursor.expect(']')
  }
  if (cursor.peek() === 'signed' || (role === 'constant' && typed && !bounds)) cursor.refuse()
  do {
    const { line } = cursor
    const name = cursor.name()
    const value = cursor.take('=') ? parseExpression(cursor) : undefined
    signals.push({ name, line, role, bounds, value })
    if (value && isNet) assignments.push({ target: { kind: 'name', line, text: name }, value })
  } while (isName(cursor.peek(1)) && !ROLES.has(cursor.peek(1)) && cursor.take(','))
  if (![',', ';', ')'].includes(cursor.peek())) cursor.refuse()
}

function procedure(cursor: Cursor, design: Design, block: number): void {
  if (!cursor.take('begin')) {
    design.assignments.push(assignVerilog(cursor, block))
    return cursor.expect(';')
  }
  if (cursor.take(':')) cursor.name()
  while (!cursor.take('end')) cursor.nested(() => procedure(cursor, design, block))
  if (cursor.take(':')) cursor.name()
}

function assignVerilog(cursor: Cursor, block?: number): Assignment {
  if (['if', 'for', 'case'].includes(cursor.peek())) cursor.refuse()
  const target = parseOperand(cursor)
  if (cursor.take('<=')) return { target, value: parseExpression(cursor) }
  const adds = cursor.take('^=')
  if (!adds) cursor.expect('=')
  const right = parseExpression(cursor)
  const value: Expression = adds
    ? { kind: 'binary', line: target.line, operator: '^', left: target, right }
    : right
  return { target, value, block }
}

export function parseVhdl(cursor: Cursor): Design {
  const design: Design = { signals: [], assignments: [] }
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
      design.assignments.push({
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
