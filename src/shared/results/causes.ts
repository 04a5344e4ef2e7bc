/**
 * `strike`: one event is enough. `accumulation`: transient errors meet before a rewrite. `lastingPlusUpset`: it takes
 * a lasting or device fault and a transient error. `lasting`: faulty cells alone. `device`: DRAM device faults alone.
 */
export const CAUSES = ['strike', 'accumulation', 'lastingPlusUpset', 'lasting', 'device'] as const
export type Cause = (typeof CAUSES)[number]
