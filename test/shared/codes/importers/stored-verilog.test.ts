import { describe, expect, it } from 'vitest'
import { importMatrix } from '@shared/codes/importers/import-matrix'
import { clocked, encoder, HAMMING, STORED, sums } from './stored-verilog'

describe('Verilog that a scenario names, read without Yosys', () => {
  it.each(Object.entries(STORED))('gives the code with %s', (_, text) => {
    expect(importMatrix(text).spec).toBe(importMatrix(HAMMING.join('\n')).spec)
  })

  it('follows a wrapper that reverses the check bits', () => {
    const top =
      'module top (input [3:0] x, output [2:0] y); wire [2:0] p; enc u (x, p); assign y = {p[0], p[1], p[2]}; endmodule'
    expect(importMatrix(STORED.parameters + '\n' + top).spec).toBe(
      importMatrix('0111100\n1011010\n1101001').spec,
    )
  })

  it.each([
    [
      'an input that inverts a check bit',
      clocked(`${sums('<=')}\nif (en) c[0] <= ~(d[0] ^ d[1] ^ d[3]);`),
      /depends on en/,
    ],
    ['an input that drops a check bit', clocked(`${sums('<=')}\nif (en) c[2] <= 0;`), /depends on en/],
    [
      'a reset that loads data',
      clocked(`if (rst) c <= d[2:0]; else begin ${sums('<=')} end`),
      /depends on rst/,
    ],
    ['a condition on the data', clocked(`if (d[0]) begin ${sums('<=')} end`), /not a constant, a reset/],
    [
      'a register that accumulates',
      clocked('if (rst) c <= 0; else c <= c ^ d[2:0];'),
      /depends on|could not be shown/,
    ],
    [
      'a counter below zero',
      encoder('always_comb for (int i = 2; i < 3; i--) c[i] = d[i];'),
      /leaves the range/,
    ],
    [
      'an unread module that may be the encoder',
      `${STORED.always_comb}module ecc (input [3:0] d, output p); assign p = ^f(d); endmodule`,
      /cannot be evaluated/,
    ],
    ['a module within itself', encoder('enc u (d, c);'), /nested more than/],
  ])('is refused with %s', (_, text, message) => {
    expect(() => importMatrix(text)).toThrow(message)
  })
})
