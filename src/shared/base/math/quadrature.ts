/** Nodes on [0, 1], with weights that add up to 1. */
export interface Rule {
  nodes: number[]
  weights: number[]
}

const rules: Rule[] = []

/** The Gauss-Legendre rule, exact for polynomials up to the degree 2·order − 1. Its nodes are found by Newton's method. */
export function gaussLegendre(order: number): Rule {
  if (rules[order]) return rules[order]
  const rule: Rule = { nodes: [], weights: [] }
  for (let index = 0; index < order; index++) {
    let [x, slope] = [-Math.cos((Math.PI * (index + 0.75)) / (order + 0.5)), 1]
    for (let step = 0; step < 8; step++) {
      let [value, before] = [1, 0]
      for (let degree = 1; degree <= order; degree++)
        [value, before] = [((2 * degree - 1) * x * value - (degree - 1) * before) / degree, value]
      slope = (order * (x * value - before)) / (x * x - 1)
      x -= value / slope
    }
    rule.nodes.push((1 + x) / 2)
    rule.weights.push(1 / ((1 - x * x) * slope * slope))
  }
  return (rules[order] = rule)
}

/** Visits the pieces between `from` and `to`. The cuts may come in any order, and lie outside. */
export function forEachPiece(
  from: number,
  to: number,
  cuts: number[],
  visit: (start: number, end: number) => void,
): void {
  const ends = cuts.filter((cut) => cut > from && cut < to).sort((a, b) => a - b)
  ends.push(to)
  let start = from
  for (const end of ends) {
    // Two cuts that differ by rounding alone are one.
    if (!(end - start > 1e-12 * (to - from))) continue
    visit(start, end)
    start = end
  }
}

/** Visits the nodes of a rule in each of those pieces. */
export function forEachNode(
  { nodes, weights }: Rule,
  from: number,
  to: number,
  cuts: number[],
  visit: (x: number, weight: number) => void,
): void {
  forEachPiece(from, to, cuts, (start, end) => {
    for (let index = 0; index < nodes.length; index++)
      visit(start + nodes[index] * (end - start), weights[index] * (end - start))
  })
}

/** Distances at which to cut an integrand that changes over `scale`, and ever more slowly further away. */
export function gradedUpTo(scale: number, most: number): number[] {
  const distances: number[] = []
  for (let distance = scale; distance < most; distance *= 3) distances.push(distance)
  return distances
}
