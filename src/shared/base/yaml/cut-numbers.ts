import { isScalar, type Pair, type Scalar } from 'yaml'

/** Between braces, YAML cuts `words: 1,048,576` at its commas, and takes 048 and 576 for keys. */
export function rejoinCommas(pairs: Pair[]): Pair[] {
  const joined: Pair[] = []
  for (const pair of pairs) {
    const [head, tail] = [joined.at(-1)?.value, pair.key]
    const cut = pair.value === null && isPlain(head) && isPlain(tail) && tail.range[0] === head.range[1] + 1
    if (cut && /^\d|=/.test(tail.source)) {
      head.source += `,${tail.source}`
      head.value = head.source
      head.range = tail.range
    } else joined.push(pair)
  }
  return joined
}

/**
 * Between brackets, the pieces of `[1,048,576]` or `[90,5, 9,5]` pass for entries. Zeros that lead a piece give
 * that away, and so does a space after the other commas.
 */
export function numberCutAtComma(items: unknown[], lineAt: (offset: number) => number): string | undefined {
  const neighbours = items.flatMap((tail, index) => {
    const head = items[index - 1]
    return isPlain(head) && isPlain(tail) ? { head, tail, tight: tail.range[0] === head.range[1] + 1 } : []
  })
  const spaced = neighbours.some(
    ({ head, tail, tight }) => !tight && lineAt(head.range[0]) === lineAt(tail.range[0]),
  )
  const cut = neighbours.find(
    ({ head, tail, tight }) =>
      tight && /^\d+$/.test(head.source) && (spaced ? /^\d/ : /^0\d/).test(tail.source),
  )
  return cut && `${cut.head.source},${cut.tail.source}`.slice(0, 40)
}

function isPlain(node: unknown): node is Scalar.Parsed {
  return isScalar(node) && node.type === 'PLAIN'
}
