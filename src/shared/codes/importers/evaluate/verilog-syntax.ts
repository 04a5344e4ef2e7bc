// The part of Verilog that is read without Yosys: declarations, assignments, conditions, counted loops and instances.
import { type Expression, parseExpression, parseOperand } from './expression'
import {
  type Assignment,
  type Design,
  type Instance,
  type Loop,
  type Signal,
  skipBrackets,
  type Statement,
} from './hdl-syntax'
import { type Cursor, isName } from './tokens'

const ROLES = new Map<string, Signal['role']>([
  ['input', 'input'],
  ['output', 'output'],
  ['wire', 'inner'],
  ['reg', 'inner'],
  ['logic', 'inner'],
  ['parameter', 'constant'],
  ['localparam', 'constant'],
])

/** From the token after the module's name. */
export function parseVerilog(cursor: Cursor): Design {
  const design: Design = { signals: [], statements: [], ports: [] }
  while (!cursor.take(';')) {
    if (ROLES.has(cursor.peek())) declare(cursor, design)
    else if (!cursor.take('#', '(', ')', ',', 'inout')) design.ports.push(cursor.name())
  }
  while (!cursor.take('endmodule')) {
    if (ROLES.has(cursor.peek())) declare(cursor, design)
    else if (cursor.take('function')) declareFunction(cursor, design)
    else if (cursor.take('initial')) skipClearing(cursor)
    else if (!cursor.take('generate', 'endgenerate')) design.statements.push(...statement(cursor))
  }
  return design
}

/** A register that starts at 0 is like one that was reset. Any other start could be a second code. */
function skipClearing(cursor: Cursor): void {
  const clears = (one: Statement): boolean =>
    one.kind === 'assign' && one.value.kind === 'literal' && /^(?:\d*'[bdh]?)?[0_]+$/i.test(one.value.text)
  if (!statement(cursor, cursor.place).every(clears))
    cursor.refuse('An initial block may only set registers to 0.')
}

function declareFunction(cursor: Cursor, module: Design): void {
  cursor.take('automatic')
  cursor.take('logic', 'reg', 'bit')
  const ends = dimension(cursor)
  if (ends?.length === 1) cursor.refuse()
  const { line, place: block } = cursor
  const name = cursor.name()
  const result: Signal = { name, line, role: 'output', bounds: ends && [ends[0], ends[1]] }
  const design: Design = { signals: [result], statements: [], ports: [] }
  while (!cursor.take(';')) {
    if (cursor.peek() === 'input') declare(cursor, design)
    else if (!cursor.take('(', ',', ')')) cursor.refuse()
  }
  while (!['endfunction', 'return'].includes(cursor.peek())) {
    if (ROLES.has(cursor.peek())) declare(cursor, design)
    else design.statements.push(...statement(cursor, block))
  }
  if (cursor.take('return')) {
    const target: Expression = { kind: 'name', line, text: name }
    design.statements.push({ kind: 'assign', target, value: parseExpression(cursor), block })
    cursor.expect(';')
  }
  cursor.expect('endfunction')
  if (cursor.take(':')) cursor.name()
  module.functions = (module.functions ?? new Map()).set(name, design)
}

function dimension(cursor: Cursor): Expression[] | undefined {
  if (!cursor.take('[')) return undefined
  const ends = [parseExpression(cursor)]
  if (cursor.take(':')) ends.push(parseExpression(cursor))
  cursor.expect(']')
  return ends
}

function declare(cursor: Cursor, { signals, statements, ports }: Design): void {
  const role = ROLES.get(cursor.peek())!
  const isNet = cursor.next() === 'wire'
  const typed = cursor.take('wire', 'reg', 'logic', 'bit')
  if (role === 'constant' && cursor.take('int', 'integer')) cursor.take('unsigned')
  const [outer, inner] = [dimension(cursor), dimension(cursor)]
  const ends = inner ?? outer
  if (cursor.peek() === 'signed' || ends?.length === 1 || (role === 'constant' && typed && !ends))
    cursor.refuse()
  const bounds: Signal['bounds'] = ends && [ends[0], ends[1]]
  const isPort = role === 'input' || role === 'output'
  do {
    const { line } = cursor
    const name = cursor.name()
    const rows = inner ? outer : dimension(cursor)
    const isSet = cursor.take('=')
    if (isSet && rows) cursor.take("'")
    const value = isSet ? parseExpression(cursor) : undefined
    if (rows && (isPort || !bounds)) cursor.refuse(`The array ${name} cannot be evaluated here.`)
    signals.push({ name, line, role, bounds, value, rows })
    if (isPort && !ports.includes(name)) ports.push(name)
    if (value && isNet) statements.push({ kind: 'assign', target: { kind: 'name', line, text: name }, value })
  } while (isName(cursor.peek(1)) && !ROLES.has(cursor.peek(1)) && cursor.take(','))
  if (![',', ';', ')'].includes(cursor.peek())) cursor.refuse()
}

/** `block` numbers the always block that this is in. */
function statement(cursor: Cursor, block?: number): Statement[] {
  const inner = (within = block): Statement[] => cursor.nested(() => statement(cursor, within))
  if (cursor.take(';')) return []
  if (cursor.take('integer', 'int', 'genvar')) {
    // Only a loop gives a counter its value, so any other use is refused as an unknown name.
    cursor.list(';', () => cursor.name())
    return []
  }
  if (cursor.take('begin')) {
    const body: Statement[] = []
    if (cursor.take(':')) cursor.name()
    while (!cursor.take('end')) body.push(...inner())
    if (cursor.take(':')) cursor.name()
    return body
  }
  if (cursor.take('if')) {
    cursor.expect('(')
    const condition = parseExpression(cursor)
    cursor.expect(')')
    return [{ kind: 'if', condition, ifSet: inner(), ifClear: cursor.take('else') ? inner() : [] }]
  }
  if (cursor.take('for')) return [{ ...loopHeader(cursor), body: inner() }]
  if (cursor.take('assert')) {
    cursor.take('property')
    skipBrackets(cursor)
    cursor.expect(';')
    return []
  }
  if (/^(?:case[xz]?|unique|while|function|task|initial|return)$/.test(cursor.peek())) cursor.refuse()
  if (block !== undefined) {
    const one = assignment(cursor, block)
    cursor.expect(';')
    const { target, value } = one
    const holds = target.kind === 'name' && value.kind === 'name' && target.text === value.text
    return holds && one.deferred ? [] : [one]
  }
  if (cursor.take('assign')) return cursor.list(';', () => assignment(cursor))
  if (!cursor.take('always', 'always_comb', 'always_ff')) return [instance(cursor)]
  if (cursor.take('@') && !cursor.take('*')) skipBrackets(cursor)
  return [{ kind: 'always', body: inner(cursor.place) }]
}

function loopHeader(cursor: Cursor): Omit<Loop, 'body'> {
  cursor.expect('(')
  if (cursor.take('int', 'integer', 'genvar') && cursor.peek() === 'unsigned') cursor.refuse()
  const counter = cursor.name()
  cursor.expect('=')
  const from = parseExpression(cursor)
  cursor.expect(';')
  const condition = parseExpression(cursor)
  cursor.expect(';')
  const { line } = cursor
  const header = cursor.until(')').map(({ text }) => (text === counter ? '@' : text))
  const written = header
    .join('')
    .replace(/^(?:@\+\+|\+\+@)$/, '@+=1')
    .replace(/^(?:@--|--@)$/, '@-=1')
  const [, sign, by] =
    /^@(?:=@)?([+-])=?(\d+)$/.exec(written) ?? cursor.refuse('A loop must count in constant steps.')
  cursor.next()
  return {
    kind: 'for',
    counter,
    from,
    condition,
    step: { kind: 'literal', line, text: by },
    down: sign === '-',
  }
}

function instance(cursor: Cursor): Instance {
  if (!isName(cursor.peek(1)) || cursor.peek(2) !== '(') cursor.refuse()
  const { line } = cursor
  const module = cursor.name()
  cursor.name()
  cursor.next()
  let position = 0
  const ports = cursor.list(')', (): [string, Expression | undefined] => {
    if (!cursor.take('.')) return [String(position++), parseExpression(cursor)]
    const name = cursor.name()
    if (!cursor.take('(')) return [name, { kind: 'name', line, text: name }]
    const wired = cursor.peek() === ')' ? undefined : parseExpression(cursor)
    cursor.expect(')')
    return [name, wired]
  })
  cursor.expect(';')
  return { kind: 'instance', line, module, ports: new Map(ports) }
}

function assignment(cursor: Cursor, block?: number): Assignment {
  const target = parseOperand(cursor)
  if (block !== undefined && cursor.take('<='))
    return { kind: 'assign', target, value: parseExpression(cursor), block, deferred: true }
  const adds = cursor.take('^=')
  if (!adds) cursor.expect('=')
  const right = parseExpression(cursor)
  const value: Expression = adds
    ? { kind: 'binary', line: target.line, operator: '^', left: target, right }
    : right
  return { kind: 'assign', target, value, block }
}
