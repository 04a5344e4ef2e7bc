import { range } from '@shared/base/math/combinations'
import { concat, defineFunction, literal, section } from './verilog'

/** Counts ones up to a small limit, which takes fewer gates and levels than a tree of adders. */
export class Tally {
  /** Counts up to `limit` ones among at most `width` bits. */
  constructor(
    readonly limit: number,
    private readonly width: number,
  ) {}

  /** The function `tally`, so a module can have only one. */
  declaration(): string {
    const { limit, width } = this
    const overs = range(limit).map((t) => `over${t}`)
    // From the highest, so that each sum reads the lower ones as they were before this fold.
    const sums = overs
      .map((over, t) => {
        const splits = range(t).map((i) => `(over${t - 1 - i} & (over${i} >> half))`)
        return `  ${over} = ${[over, ...splits, `(${over} >> half)`].join(' | ')};`
      })
      .reverse()
    const statements = [
      ...overs.map((over, t) => `${over} = ${t === 0 ? 'bits' : literal(width, 0)};`),
      `for (half = ${(2 ** Math.ceil(Math.log2(width))) >> 1}; half > 0; half = half / 2) begin`,
      ...sums,
      'end',
      `tally = ${concat(overs.map((over) => `${over}[0]`))};`,
    ]
    return section(
      `Counts ones up to ${limit}: bit t of the result is set if there are more than t. Each fold adds the upper half of the partial counts to the lower, which makes a balanced tree.`,
      defineFunction('tally', limit, { bits: width }, statements, [
        `reg [${width - 1}:0] ${overs.join(', ')};`,
        'integer half;',
      ]),
    )
  }

  /** The tally of some parts, of `width` bits in all. */
  of(width: number, ...parts: string[]): string {
    return `tally(${concat(width < this.width ? [...parts, literal(this.width - width, 0)] : parts)})`
  }
}
