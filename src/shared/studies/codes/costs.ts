import type { Exhibit, Presentation } from '@shared/present/exhibits/presentation'
import { presentHardware } from './hardware'
import { perCostNotes, perCostTable } from './per-cost'
import type { ComparedCode } from './result'
import { tradeoffPlot } from './tradeoff-plots'

/** The hardware of the compared codes, and what it buys. Empty where no cost was asked for. */
export function presentCodeCosts(codes: ComparedCode[]): Pick<Presentation, 'exhibits' | 'notes'> {
  if (!codes.some(({ cost }) => cost)) return { exhibits: [], notes: [] }
  const { exhibits, notes } = presentHardware(codes.map(({ spec, cost }) => cost ?? { spec, published: [] }))
  const [ours, ...papers] = exhibits
  const measured = codes.filter(({ cost }) => cost?.synthesis)
  const inMission: Exhibit[] = measured.some(({ mission }) => mission)
    ? [{ kind: 'plot', plot: tradeoffPlot(codes, 'gates') }]
    : []
  // The metrics only rank codes against one another.
  const ranked = measured.length > 1
  return {
    exhibits: [
      ours,
      ...inMission,
      ...(ranked ? [perCostTable(codes, 'flips'), perCostTable(codes, 'clusters')] : []),
      ...papers,
    ],
    notes: [...notes, ...(ranked ? perCostNotes(codes) : [])],
  }
}
