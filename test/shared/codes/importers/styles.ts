// Ways in which people write one code, with the constants, wires and functions that stand beside it.
import { range } from '@shared/base/math/combinations'
import { onesOf, type RandomCode } from './random-code'

type Styles = Record<string, (code: RandomCode) => string>

const hex = (value: bigint) => value.toString(16)
const each = (masks: bigint[], write, between = '\n') => masks.map(write).join(between)
const sum = (mask: bigint, name = (bit) => `d[${bit}]`, operator = ' ^ ') =>
  onesOf(mask).map(name).join(operator)
const bits = (mask: bigint, width: number) => mask.toString(2).padStart(width, '0')
const columnsOf = ({ k, masks }: RandomCode) =>
  range(k).map((bit) =>
    masks.reduce((column, mask, row) => column | (((mask >> BigInt(bit)) & 1n) << BigInt(row)), 0n),
  )
const wholeRows = ({ k, r, masks }: RandomCode) =>
  masks.map((mask, row) => [...bits(mask | (1n << BigInt(k + row)), k + r)].reverse())

export const VERILOG: Styles = {
  'helper wires, out of order': ({ k, r, masks, inversion }) => `module enc(d, c);
    input [${k - 1}:0] d; output [${r - 1}:0] c;
    localparam [15:0] ID = 16'hbeef;
    wire [${r - 2}:0] h; wire whole = ^d; wire spare = d[0] & d[1];
    assign c = {whole ^ (^h), h} ^ ${r}'h${hex(inversion)};
    ${each(masks.slice(0, -1), (mask, i) => `assign h[${i}] = ${sum(mask)}; // 8'h1${i}`)}
    endmodule`,
  'masks over the word': ({
    k,
    r,
    masks,
    inversion,
  }) => `module enc #(parameter int K = ${k}) (input logic [K-1:0] d, output logic [K+${r}-1:0] w);
    always_comb begin : encode
    w = ${k + r}'(d);
    ${each(masks, (mask, i) => `w[K+${i}] = ^(w & ${k + r}'h${hex(mask)});`)}
    w ^= ${k + r}'h${hex(inversion << BigInt(k))};
    end
    endmodule : enc`,
  'a syndrome': ({
    k,
    r,
    masks,
    inversion,
  }) => `module dec(input [${r - 1}:0] c, input [${k - 1}:0] d, output [${r - 1}:0] syndrome, output hit);
    wire [${r - 1}:0] plain = c ^ ${r}'h${hex(inversion)};
    ${each(masks, (mask, i) => `assign syndrome[${i}] = plain[${i}] ^ (^(d & ${k}'h${hex(mask)}));`)}
    assign hit = syndrome == ${r}'h7;
    endmodule`,
}

export const YOSYS_ONLY: Styles = {
  'a loop, a function and registers': (
    code,
  ) => `module enc(input clk, input rst_n, input en, input [${code.k - 1}:0] d, output reg [${code.r - 1}:0] c, output reg valid);
    localparam [${code.k * 8 - 1}:0] COLUMNS = {${each(columnsOf(code).reverse(), (column) => `8'h${hex(column)}`, ',')}};
    function [7:0] checks(input [${code.k - 1}:0] x); integer i; begin
      checks = 8'h${hex(code.inversion)};
      for (i = 0; i < ${code.k}; i = i + 1) if (x[i]) checks = checks ^ COLUMNS[8 * i +: 8];
    end endfunction
    always @(posedge clk or negedge rst_n) if (!rst_n) c <= 0; else begin valid <= en; if (en) c <= checks(d); end
    endmodule`,
  'several modules': ({ k, r, masks, inversion }) => `
    module either(input a, input b, output y); assign y = (a & ~b) | (~a & b); endmodule
    module inner(input [${k - 1}:0] d, output [${r - 2}:0] c);
    ${each(masks.slice(0, -1), (mask, i) => `assign c[${i}] = ${sum(mask)};`)}
    endmodule
    module outer(input [${k - 1}:0] d, output [${k + r - 1}:0] w);
    wire [${r - 2}:0] h; wire p; inner u(d, h); wire q; either v(d[0], d[1], q); assign p = q ^ (^d[${k - 1}:2]) ^ (^h);
    assign w = {{p, h} ^ ${r}'h${hex(inversion)}, d};
    endmodule
    module bench; class packet; endclass endmodule`,
}

/** Each must be read. */
export const SOURCES: Styles = {
  ...VERILOG,
  'C with an overall parity': ({ k, r, masks, inversion }) => `#include <stdint.h>
    #define ODD(x) (__builtin_popcountll(x) & 1)
    static const uint32_t magic = 0xdeadbeef;
    uint8_t encode(uint${k}_t d) {
      unsigned c = 0;
      ${each(masks.slice(0, -1), (mask, i) => `c |= ODD(d & 0x${hex(mask)}ULL) << ${i};`)}
      c |= (ODD(d) ^ ODD(c)) << ${r - 1};
      return c ^ ${inversion};
    }
    int decode(uint${k}_t *d, uint8_t c) { return encode(*d) != c; }`,
  'C with a loop over halves': ({ k, r, masks, inversion }) => `typedef unsigned int word;
    static const word M[${r}][2] = {${each(masks, (mask) => `{0x${hex(mask >> 32n)}, ${mask & 0xffffffffn}u}`, ',')}};
    static int parity(word x) { for (int s = 16; s > 0; s >>= 1) x ^= x >> s; return x & 1; }
    unsigned char ecc(uint${k}_t data) {
      uint64_t d = data; int c = 0;
      for (int i = ${r}; i--; ) c = c << 1 | parity((d >> 32 & M[i][0]) ^ ((word) d & M[i][1]));
      return ~c ^ ~0x${hex(inversion)};
    }`,
  'C with a table of columns': (
    code,
  ) => `static const uint8_t T[] = {${each(columnsOf(code), (column) => `0x${hex(column)}`, ',')}};
    uint8_t ecc(uint${code.k}_t d) {
      uint8_t c = 0x${hex(code.inversion)};
      for (unsigned i = 0; i < ${code.k}; ++i) if ((d >> i) & 1) c ^= T[i];
      return c;
    }`,
  'C with a table for each nibble': (code) => {
    const columns = columnsOf(code)
    const table = (at) =>
      range(16).map((nibble) => onesOf(BigInt(nibble)).reduce((all, bit) => all ^ columns[4 * at + bit], 0n))
    return `const uint8_t T[][16] = {${range(code.k / 4).map((at) => `{${table(at)}}`)}};
    uint8_t ecc(uint${code.k}_t d) { uint8_t c = ${code.inversion}; int i = 0; while (i < ${code.k / 4}) { c ^= T[i++][d & 15]; d >>= 4; } return c; }`
  },
  'a VHDL entity': ({ k, r, masks, inversion }) => `library ieee; use ieee.std_logic_1164.all;
    entity Enc is port (D : in std_logic_vector(${k - 1} downto 0); W : out std_logic_vector(${k + r - 1} downto 0)); end entity;
    architecture rtl of Enc is
      signal h : std_logic_vector(${r - 2} downto 0); signal whole : std_logic := '0';
      constant id : std_logic_vector(7 downto 0) := x"5A";
    begin
      W <= (((whole xor (xor h)) & h) xor "${bits(inversion, r)}") & D; -- "0101"
      whole <= xor D;
      p : process (D) begin
      ${each(masks.slice(0, -1), (mask, i) => `h(${i}) <= ${sum(mask, (bit) => `D(${bit})`, ' xor ')};`)}
      end process;
    end rtl;`,
}

/** Each must be read, and has no place for an inversion. */
export const TABLES: Styles = {
  'numbered macros, last first': ({ masks }) =>
    masks
      .map((mask, i) => `#define H${i} 0x${hex(mask)}u`)
      .reverse()
      .join('\n'),
  'VHDL rows, last first': ({ k, r, masks }) =>
    `type t is array (${r - 1} downto 0) of bit_vector(${k - 1} downto 0);\nconstant h : t := (${each(masks.toReversed(), (mask) => `x"${hex(mask).padStart(k / 4, '0')}"`, ',\n')});`,
  'labelled VHDL rows from bit 0': ({ k, r, masks }) =>
    `type t is array (0 to ${r - 1}) of bit_vector(0 to ${k - 1});\nconstant h : t := (${masks
      .map((mask, i) => `${i} => "${[...bits(mask, k)].reverse().join('')}"`)
      .reverse()
      .join(',\n')});`,
  'a packed SystemVerilog array': ({ k, r, masks }) =>
    `localparam logic [${r - 1}:0][${k - 1}:0] H = {${each(masks.toReversed(), (mask) => `${k}'h${hex(mask)}`, ',\n')}};`,
  'an unpacked SystemVerilog array': ({ k, r, masks }) =>
    `localparam logic [${k - 1}:0] H [${r}] = '{${each(masks, (mask) => `${k}'h${hex(mask)}`, ',\n')}};`,
  'syndromes of the data': (code) =>
    `const char syndromes[] = {${each(columnsOf(code), (column) => `0x${hex(column)}`, ', ')}};`,
  'labelled rows': (code) =>
    wholeRows(code)
      .map((row, i) => `c${i}: ${row.join(' ')}`)
      .join('\n'),
  'a header that counts down': (code) =>
    [
      [
        'row',
        ...range(code.r)
          .map((i) => `c${i}`)
          .reverse(),
        ...range(code.k)
          .map((i) => `d${i}`)
          .reverse(),
      ],
      ...wholeRows(code).map((row, i) => [`s${i}`, ...row.reverse()]),
    ].join('\n'),
  pandas: (code) =>
    [['', ...range(code.k + code.r)], ...wholeRows(code).map((row, i) => [i, ...row])].join('\n'),
  savetxt: (code) =>
    wholeRows(code)
      .map((row) => row.map((bit) => `${bit}.000000000000000000e+00`).join(','))
      .join('\n'),
}

const list = (masks) => each(masks, (mask) => `0x${hex(mask)}`, ',\n')
const halves = ({ k, masks }: RandomCode) =>
  masks.map((mask) => [mask >> BigInt(k / 2), BigInt.asUintN(k / 2, mask)])

/** A reader of patterns would take each for another code. They may be refused. None has an inversion. */
export const TRAPS: Styles = {
  'masks in halves': (code) => `const unsigned m[] = {${list(halves(code).flat())}};`,
  'two tables of halves': (code) =>
    [0, 1]
      .map((side) => `const unsigned m${side}[] = {${list(halves(code).map((pair) => pair[side]))}};`)
      .join('\n'),
  'named halves': (code) =>
    halves(code)
      .map(([high, low], i) => `#define M${i}_HI 0x${hex(high)}\n#define M${i}_LO 0x${hex(low)}`)
      .join('\n'),
  'a constant before the table': ({ masks }) =>
    `const int id = 0x5a5a;\nconst uint64_t m[] = {${list(masks)}};`,
  'a macro among the masks': ({ masks }) =>
    `${each(masks, (mask, i) => `#define H${i} 0x${hex(mask)}`)}\n#define BASE 0x4000`,
  'a decimal entry': ({ masks }) => `const uint64_t m[] = {${list(masks.slice(0, -1))}, ${masks.at(-1)}};`,
  'a decimal macro': ({ masks }) => each(masks, (mask, i) => `#define H${i} ${i ? `0x${hex(mask)}` : mask}`),
  'a computed entry': ({ masks }) =>
    `const uint64_t m[] = {0x${hex(masks[0] & 255n)} | 0x${hex(masks[0] & ~255n)}, ${list(masks.slice(1))}};`,
  'loose equations with a helper': ({ r, k, masks }) =>
    `${each(masks.slice(0, -1), (mask, i) => `c[${i}] = ${sum(mask)}`)}\nall = ${sum(2n ** BigInt(k) - 1n)}\nc[${r - 1}] = all ^ ${range(
      r - 1,
    )
      .map((i) => `c[${i}]`)
      .join(' ^ ')}`,
  'loose masks with an overall parity': ({ r, masks }) =>
    `${each(masks.slice(0, -1), (mask, i) => `c |= parity(d & 0x${hex(mask)}) << ${i};`)}\nc |= (parity(d) ^ parity(c)) << ${r - 1};`,
  'loose masks, last first': ({ masks }) =>
    masks
      .map((mask, i) => `c |= parity(d & 0x${hex(mask)}) << ${i};`)
      .reverse()
      .join('\n'),
  'C through a pointer': ({ r, masks }) => `static const uint64_t m[] = {${list(masks.slice(0, -1))}};
    int low(uint64_t d) { int c = 0; for (int i = 0; i < ${r - 1}; i++) c |= __builtin_parityll(d & m[i]) << i; return c; }
    void store(uint64_t d, int *c) { *c = low(d); *c |= __builtin_parityll(d ^ *c) << ${r - 1}; }`,
  'C with a branch of the build': ({ masks }) => `int f(uint64_t d) { int c = 0;
    ${each(masks, (mask, i) => `c |= __builtin_parityll(d & 0x${hex(mask)}) << ${i};`)}\n#ifdef ODD\nc ^= 3;\n#endif\nreturn c; }`,
}
