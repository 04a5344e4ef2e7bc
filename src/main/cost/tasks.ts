// Each loads its code on first use, which would otherwise slow the start of every thread.
import { defineTask } from '@main/jobs/job'

export const countTask = defineTask('countCost', async (spec: string) =>
  (await import('@shared/codes/circuits/paper-costs')).countCost(spec),
)

export const circuitTask = defineTask('drawCircuit', async (spec: string) =>
  (await import('@shared/codes/circuits/circuit')).drawCircuit(spec),
)

export const synthesisTask = defineTask('synthesize', async (verilog: string) =>
  (await import('./yosys')).synthesize(verilog),
)
