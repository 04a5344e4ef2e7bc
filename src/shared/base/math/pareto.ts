/** The items that no other beats, by being as good in both cost and benefit and better in one. Cheapest first. */
export function paretoFront<Item>(
  items: readonly Item[],
  cost: (item: Item) => number,
  benefit: (item: Item) => number,
): Item[] {
  const beats = (a: Item, b: Item): boolean =>
    cost(a) <= cost(b) && benefit(a) >= benefit(b) && (cost(a) < cost(b) || benefit(a) > benefit(b))
  return items.filter((item) => !items.some((other) => beats(other, item))).sort((a, b) => cost(a) - cost(b))
}
