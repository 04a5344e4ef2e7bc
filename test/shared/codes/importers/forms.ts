import { range } from '@shared/base/math/combinations'

/** Ways to write a matrix, given as rows of '0' and '1' with bit 0 on the left and the identity last. */
export function formsOf(rows: string[]): Record<string, string> {
  const n = rows[0].length
  const k = n - rows.length
  const ones = (row) => range(row.length).filter((bit) => row[bit] === '1')
  const hex = (row) => BigInt(`0b${[...row].reverse().join('')}`).toString(16)
  const lines = (write) => rows.map((row, i) => write(row, i, row.slice(0, k))).join('\n')
  const columns = range(n).map((bit) => ones(rows.map((row) => row[bit]).join('')))
  const lists = [columns, rows.map(ones)]
  const widest = lists.map((half) => Math.max(...half.map(({ length }) => length)))
  const alist = (padded) =>
    [
      [n, rows.length],
      widest,
      ...lists.map((half) => half.map(({ length }) => length)),
      ...lists.flatMap((half, side) =>
        half.map((list) => range(padded ? widest[side] : list.length).map((at) => (list[at] ?? -1) + 1)),
      ),
    ]
      .map((line) => line.join(' '))
      .join('\n')
  const sum = (row, name, operator = ' ^ ') => ones(row).map(name).join(operator)
  return {
    'bare rows': lines((row) => row),
    'spaced rows with comments': `\uFEFF# H, 2 lines\r\n${lines((row) => `${[...row].join(' ')} // row`).replaceAll('\n', '\r\n')}`,
    'a C array': `int h[${rows.length}][${n}] = {\n${lines((row) => `  {${[...row].join(', ')}},`)}\n};`,
    'a MATLAB matrix': `% H\nH = [${rows.map((row) => [...row].join(' ')).join('; ')}];`,
    'wrapped NumPy rows': `array([${lines((row) => `[${[...row.slice(0, 9)].join(', ')},\n ${[...row.slice(9)].join(', ')}],`)}])`,
    'Verilog masks of the word': lines((row) => `${n}'h${hex(row).replace(/\B(?=(.{4})+$)/g, '_')}`),
    'Verilog masks of the data': lines((_, __, data) => `${k}'h${hex(data)}`),
    'Verilog masks with room for the check bits': lines((_, __, data) => `${n}'h${hex(data)},`),
    'binary masks': lines((row) => `${n}'b${[...row].reverse().join('')}`),
    'a Verilog encoder': `module enc (input [${k - 1}:0] in, output logic [${n - 1}:0] out);\nalways_comb begin : p\nout = ${n}'(in);\n${lines((_, i, data) => `out[${k + i}] = 1'b0 ^ ^(out & ${n}'h${hex(data)});`)}\nend\nendmodule`,
    'a Verilog decoder': `${lines((row, i) => `syn[${i}] = ^(in & ${n}'h${hex(row)});`)}\nout[0] = (syn == ${rows.length}'h3) ^ in[0];\nerr[0] = ^syn;\nerr[1] = ~err[0] & (|syn);\nerr[2] = |syn[1:0] & ~syn[2];`,
    'C masks of the word': `/* H */ const uint64_t h[${rows.length}] = {\n${lines((row) => `0x${hex(row)}ULL,`)}\n};`,
    'C masks of the data': lines((_, i, data) => `#define H${i} 0x${hex(data).toUpperCase()}u`),
    'C parities': lines((_, i, data) => `c |= (parity(d & 0x${hex(data)}) & 0x1) << ${i};`),
    equations: lines((_, i, data) => `assign c[${i}] = ${sum(data, (bit) => `d[${bit}]`, '\n  ^ ')};`),
    'equations from 1': lines((_, i, data) => `P${i + 1} = ${sum(data, (bit) => `D${bit + 1}`, ' + ')}`),
    'VHDL equations': lines(
      (_, i, data) => `cb(${i}) <= ${sum(data, (bit) => `din(${bit})`, ' xor ')}; -- check`,
    ),
    'equations in one vector': lines((_, i, data) => `w[${k + i}] = ${sum(data, (bit) => `w[${bit}]`)}`),
    'syndrome equations': lines((_, i, data) => `s[${i}] = c[${i}] ^ ${sum(data, (bit) => `d[${bit}]`)}`),
    'padded alist': alist(true),
    'unpadded alist': alist(false),
  }
}
