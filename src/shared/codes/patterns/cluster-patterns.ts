import type { Picture } from './patch-patterns'
import type { PatternSet } from './pattern-set'

/** There are 147,941 shapes of eight cells, and each further cell multiplies them by six. */
export const LARGEST_CLUSTER = 8

type Cell = readonly [row: number, column: number]

/** Every choice of `size` bits that hang together in the picture, by sides or corners. */
export function clusterPatterns(picture: Picture, size: number): PatternSet {
  // With a margin of empty cells, a shape is a list of offsets and needs no test of bounds.
  const width = picture[0].length + size
  const bitAt = new Int32Array((picture.length + size) * width).fill(-1)
  picture.forEach((bits, row) => bits.forEach((bit, column) => (bitAt[row * width + column] = bit ?? -1)))
  const anchors = [...bitAt.keys()].filter((cell) => bitAt[cell] >= 0)
  const pattern = new Array<number>(size).fill(0)
  const place = (shape: number[], anchor: number): boolean => {
    for (let i = 0; i < size; i++) if ((pattern[i] = bitAt[anchor + shape[i]]) < 0) return false
    return true
  }

  const shapes: number[][] = []
  let count = 0
  forEachShape(size, (cells) => {
    const shape = cells.map(([row, column]) => row * width + column)
    const before = count
    for (const anchor of anchors) if (place(shape, anchor)) count++
    if (count > before) shapes.push(shape)
  })
  return {
    count,
    forEach(visit, takesBlock) {
      for (const shape of shapes) {
        if (takesBlock && !takesBlock()) continue
        for (const anchor of anchors) if (place(shape, anchor)) visit(pattern)
      }
    },
    sample(random) {
      for (;;) {
        if (place(shapes[random.below(shapes.length)], anchors[random.below(anchors.length)])) return pattern
      }
    },
  }
}

/**
 * Visits each shape once, with its first cell in reading order at the origin. The method is that of
 * Redelmeier, "Counting polyominoes: yet another attack", 1981.
 */
function forEachShape(size: number, visit: (cells: readonly Cell[]) => void): void {
  const shape: Cell[] = []
  const keyOf = ([row, column]: Cell): number => row * 4 * size + column
  const reached = new Set([0])
  const grow = (untried: Cell[]): void => {
    for (let cell = untried.pop(); cell; cell = untried.pop()) {
      shape.push(cell)
      if (shape.length === size) visit(shape)
      else {
        const fresh = around(cell).filter((next) => keyOf(next) > 0 && !reached.has(keyOf(next)))
        for (const next of fresh) reached.add(keyOf(next))
        grow([...untried, ...fresh])
        for (const next of fresh) reached.delete(keyOf(next))
      }
      shape.pop()
    }
  }
  grow([[0, 0]])
}

function around([row, column]: Cell): Cell[] {
  return [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across): Cell => [row + down, column + across]))
}
