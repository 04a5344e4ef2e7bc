import { Random } from '@shared/base/math/random'
import { daecSearch } from '@shared/design/daec'
import { secdedSearch, secSearch } from '@shared/design/detection/search'
import { fuecSearch } from '@shared/design/fuec/search'
import { missionSearch } from '@shared/design/mission/search'
import type { RoundOutcome, Search } from '@shared/design/search'
import { keepingLast } from '@shared/base/memo/last-result'

/** What worker threads can search. */
const SEARCHES = {
  daec: daecSearch,
  sec: secSearch,
  secded: secdedSearch,
  fuec: fuecSearch,
  mission: missionSearch,
}

export type SearchName = keyof typeof SEARCHES
export type ProblemOf<Name extends SearchName> = Parameters<(typeof SEARCHES)[Name]>[0]

export interface NamedProblem {
  name: SearchName
  problem: unknown
}

export interface RoundName {
  seed: number
  index: number
}

const prepared = keepingLast(({ name, problem }: NamedProblem) =>
  (SEARCHES[name] as Search<unknown>)(problem),
)

export function playRound(subject: NamedProblem, { seed, index }: RoundName): RoundOutcome {
  return prepared(subject)(new Random(seed, 0, index), index)
}
