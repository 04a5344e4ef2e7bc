import { InputError } from '@shared/base/errors/input-error'
import { type CostName, COSTS } from '@shared/studies/present/costs'
import { BY_DEFAULT, costTitle } from './costs'
import { NO_SCRUBBING } from './ladder'
import type { Request } from './request'
import { type Candidate, costAt } from './space'

/** The costs to minimise. One that some design does not state can be neither minimised nor limited. */
export function chooseCosts(
  { minimize, limits, parts = [] }: Request,
  candidates: Candidate[],
): { minimized: CostName[]; notes: string[] } {
  const lacking = (name: CostName): Candidate | undefined =>
    candidates.find((candidate) => costAt(candidate, NO_SCRUBBING)[name] === undefined)
  for (const name of COSTS.filter((one) => minimize?.includes(one) || one in limits)) {
    const silent = lacking(name)
    if (!silent) continue
    throw new InputError(
      `The parts of "${silent.label}" state no ${costTitle(name)}, so it cannot be minimised or limited. Give them a "cost".`,
    )
  }
  if (minimize) return { minimized: minimize, notes: [] }
  const wanted = COSTS.filter((name) => {
    const byDefault = BY_DEFAULT[name]
    return byDefault === 'always' || (byDefault === 'whenPartsVary' && parts.length > 1)
  })
  const unstated = wanted.filter(lacking)
  return {
    minimized: wanted.filter((name) => !unstated.includes(name)),
    notes: unstated.map(
      (name) => `Not every part states its ${costTitle(name)}, so that is not among the costs compared.`,
    ),
  }
}
