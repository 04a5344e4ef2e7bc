const ITERATIONS = 400
/** The search ends when the costs of all vertices agree to this share. */
const SETTLED = 1e-11

/** A local minimum near `start`, by Nelder and Mead, "A simplex method for function minimization", 1965. */
export function minimise(cost: (point: number[]) => number, start: number[]): number[] {
  const vertex = (point: number[]): { point: number[]; cost: number } => ({ point, cost: cost(point) })
  const blend = (from: number[], to: number[], share: number): ReturnType<typeof vertex> =>
    vertex(from.map((value, axis) => value + share * (to[axis] - value)))

  let simplex = [
    start,
    ...start.map((_, moved) => start.map((value, axis) => value + Number(axis === moved))),
  ].map(vertex)
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    simplex.sort((a, b) => a.cost - b.cost)
    const [best, rest, worst] = [simplex[0], simplex.slice(0, -1), simplex.at(-1)!]
    if (worst.cost - best.cost < SETTLED * Math.abs(best.cost)) break
    const centre = start.map((_, axis) => rest.reduce((sum, { point }) => sum + point[axis], 0) / rest.length)
    let next = blend(centre, worst.point, -1)
    if (next.cost < best.cost) {
      const further = blend(centre, worst.point, -2)
      if (further.cost < next.cost) next = further
    } else if (next.cost >= rest.at(-1)!.cost) next = blend(centre, worst.point, 0.5)
    simplex =
      next.cost < worst.cost ? [...rest, next] : simplex.map(({ point }) => blend(best.point, point, 0.5))
  }
  return simplex.sort((a, b) => a.cost - b.cost)[0].point
}
