/** c0 = d0 + d1 + d3, c1 = d0 + d2 + d3 and c2 = d1 + d2 + d3, with the check bits after the data. */
export const HAMMING = ['1101100', '1011010', '0111001']

export const sums = (operator: string, lead = '', to = 'c'): string =>
  ['d[0] ^ d[1] ^ d[3]', 'd[0] ^ d[2] ^ d[3]', 'd[1] ^ d[2] ^ d[3]']
    .map((sum, bit) => `${lead}${to}[${bit}] ${operator} ${sum};`)
    .join('\n')

export const encoder = (body: string, ports = ''): string =>
  `module enc (${ports}input [3:0] d, output logic [2:0] c);\n${body}\nendmodule\n`

export const clocked = (body: string, ports = ''): string =>
  encoder(`always @(posedge clk) begin\n${body}\nend`, `input clk, input rst, input en, ${ports}`)

const PLAIN = encoder(sums('=', 'assign '))
const TABLE = "localparam logic [3:0] M [3] = '{4'b1011, 4'b1101, 4'b1110};"

export const STORED: Record<string, string> = {
  'a reset': clocked(`if (rst) c <= 3'b000;\nelse begin\n${sums('<=')}\nend`),
  'an enable': clocked(`if (en) begin\n${sums('<=')}\nend`),
  'a reset, an enable and a flag': clocked(
    `if (!rst) begin\nc <= '0;\nvalid <= 1'b0;\nend else if (en && rst) begin\n${sums('<=')}\nvalid <= 1'b1;\nend else c <= c;`,
    'output reg valid, ',
  ),
  'a default before the enable': clocked(`c <= {3{1'b0}};\nif (en == 1'b1) begin\n${sums('<=')}\nend`),
  'a register after wires': encoder(
    `wire [2:0] p;\n${sums('=', 'assign ', 'p')}\nalways_ff @(posedge clk or negedge rst_n) c <= rst_n ? p : 0;`,
    'input clk, input rst_n, ',
  ),
  always_comb: encoder(`always_comb begin\nc = '0;\n${sums('=')}\nend`),
  'a loop over masks': encoder(`${TABLE}\nalways_comb for (int i = 0; i < 3; i++) c[i] = ^(d & M[i]);`),
  'a generate loop': encoder(
    `${TABLE}\ngenvar i;\ngenerate for (i = 0; i <= 2; i = i + 1) begin : g\nassign c[i] = ^(d & M[i]);\nend endgenerate`,
  ),
  'nested loops over a packed table': encoder(
    `localparam [2:0][3:0] M = {4'b1110, 4'b1101, 4'b1011};\ninteger i, j;\nalways @* begin\nc = 0;
    for (i = 2; i >= 0; i--) for (j = 0; j < 4; j += 1) if (M[i][j]) c[i] = c[i] ^ d[j];\nend`,
  ),
  'a loop that copies the data': encoder(
    `${sums('=', 'assign ')}\nalways_comb for (int i = 0; i < 4; ++i) q[i] = d[i];`,
    'output logic [3:0] q, ',
  ),
  parameters: `module enc #(parameter K = 4, parameter int R = K - 1) (input [K-1:0] d, output [R-1:0] c);\n${sums('=', 'assign ')}\nendmodule`,
  'other ports': encoder(
    `assign ready = valid;\nassign to = address;\n${sums('=', 'assign ')}`,
    'input valid, output ready, input [7:0] address, output [7:0] to, ',
  ),
  'another module': `module delay (input clk, input [3:0] a, output reg [3:0] q);\nalways @(posedge clk) q <= a;\nendmodule\n${PLAIN}`,
  'a function': encoder(
    `function [2:0] f(input [3:0] d);\nbegin\n${sums('=', '', 'f')}\nend\nendfunction\nassign c = f(d);`,
  ),
  'a function that returns': encoder(
    `function automatic logic [2:0] f(input logic [3:0] d);\nlogic [2:0] p;\n${sums('=', '', 'p')}\nreturn p;\nendfunction\nassign c = f(d);`,
  ),
  'a guard, a macro and an attribute':
    '`ifndef ENC\n`define ENC\n`define K 4\n(* keep *)\n' + PLAIN.replace('[3:0]', '[`K-1:0]') + '`endif\n',
  $clog2: PLAIN.replace('[2:0]', '[$clog2(7)-1:0]'),
  'a start value and an assertion': encoder(
    `initial c = 0;\nalways @(posedge clk) begin\n${sums('<=')}\nend\nassert property (d != 0);`,
    'input clk, ',
  ),
  'a reset of several registers': clocked(
    `if (rst) {v, c} <= 0;\nelse begin\nv <= 1;\n${sums('<=')}\nend`,
    'output reg v, ',
  ),
  'a joined target': encoder(`wire [2:0] p;\n${sums('=', 'assign ', 'p')}\nassign {c[2], c[1:0]} = p;`),
  'a wrapper': `${PLAIN}module top (input [3:0] x, output [2:0] y);\nenc u (.d(x), .c(y));\nendmodule`,
  'a test bench': `${PLAIN}module tb;\nreg [3:0] x;\nwire [2:0] y;\nenc u (x, y);\ninitial $display(y);\nendmodule`,
}
