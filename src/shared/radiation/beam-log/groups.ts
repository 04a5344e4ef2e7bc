/** Disjoint sets of the numbers below a count, joined by size. */
export class Groups {
  largest = 1
  private readonly parent: Int32Array
  private readonly size: Int32Array

  constructor(count: number) {
    this.parent = new Int32Array(count).map((_, at) => at)
    this.size = new Int32Array(count).fill(1)
  }

  join(a: number, b: number): void {
    let [big, small] = [this.root(a), this.root(b)]
    if (big === small) return
    if (this.size[big] < this.size[small]) [big, small] = [small, big]
    this.parent[small] = big
    this.size[big] += this.size[small]
    this.largest = Math.max(this.largest, this.size[big])
  }

  /** The items, one for each number, by group and in their order. */
  collect<Item>(items: Item[]): Item[][] {
    const groups = new Map<number, Item[]>()
    items.forEach((item, at) => {
      const root = this.root(at)
      if (!groups.get(root)?.push(item)) groups.set(root, [item])
    })
    return [...groups.values()]
  }

  private root(of: number): number {
    let at = of
    while (this.parent[at] !== at) at = this.parent[at]
    return at
  }
}
