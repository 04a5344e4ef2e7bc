/** The whole numbers from `start`, `length` of them. */
export function range(length: number, start = 0): number[] {
  // A loop is many times quicker than Array.from, and the engines call this in their inner loops.
  const numbers: number[] = []
  for (let count = 1; count <= length; count++) numbers.push(start + (count - 1))
  return numbers
}

/** The stretches in which each number is one more than the one before, in the order given. */
export function consecutiveRuns(numbers: readonly number[]): [first: number, last: number][] {
  const runs: [number, number][] = []
  for (const number of numbers) {
    const run = runs.at(-1)
    if (run?.[1] === number - 1) run[1] = number
    else runs.push([number, number])
  }
  return runs
}

/** n choose k: exact while k times the result is below 2⁵³, and correct to rounding beyond. */
export function choose(n: number, k: number): number {
  if (k < 0 || k > n) return 0
  let result = 1
  for (let i = 1; i <= Math.min(k, n - k); i++) result = (result * (n - i + 1)) / i
  return result
}

/** Visits every ascending choice of `size` numbers below `n`, in lexicographic order, reusing one array. */
export function forEachCombination(
  n: number,
  size: number,
  visit: (chosen: readonly number[]) => void,
): void {
  if (size > n) return
  const chosen = range(size)
  for (;;) {
    visit(chosen)
    let i = size - 1
    while (i >= 0 && chosen[i] === n - size + i) i--
    if (i < 0) return
    chosen[i]++
    while (++i < size) chosen[i] = chosen[i - 1] + 1
  }
}
