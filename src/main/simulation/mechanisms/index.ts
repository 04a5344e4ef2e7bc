import type { MechanismModel } from '../faults/mechanism'

export const MECHANISMS = Object.values(
  import.meta.glob<MechanismModel>('./*/index.ts', { eager: true, import: 'model' }),
)
  .sort((a, b) => a.order - b.order)
  .map(({ sources }) => sources)
