import { LRUCache } from 'lru-cache'

/** Remembers the result for the latest argument, compared as JSON, since a message to a thread brings a new copy. */
export function keepingLast<Argument, Result extends object>(
  make: (argument: Argument) => Result,
): (argument: Argument) => Result {
  const last = new LRUCache<string, Result, { argument: Argument }>({
    max: 1,
    memoMethod: (_key, _stale, { context }) => make(context.argument),
  })
  return (argument) => last.memo(JSON.stringify(argument), { context: { argument } })
}
