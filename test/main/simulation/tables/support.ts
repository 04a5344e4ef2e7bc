import { runTables } from '@main/simulation/tables/engine'
import { inlineJob } from '../../../support/simulate'

/** Undefined where the tables decline the mission. */
export const tabulate = (model, options = {}) =>
  runTables({
    model,
    seed: 1,
    precision: 0.05,
    workers: { ...inlineJob(), threads: 1 },
    deadline: Infinity,
    report() {},
    ...options,
  })
