import { range } from '@shared/base/math/combinations'
import type { CircuitCost } from '@shared/codes/logic/cost'
import type { Progress } from '@shared/results/run'
import type { Job } from '@main/jobs/job'
import { DEFAULT_SECONDS, synthesizeOnce } from './synthesis'
import { circuitTask } from './tasks'

export type Decoders = Map<string, CircuitCost | { reason: string }>

/** Each thread that runs Yosys holds some hundreds of megabytes. */
const MOST_AT_ONCE = 4

/** The cost of each code's decoder, or why it has none. */
export async function measureDecoders(
  specs: string[],
  threads: number,
  job: Job<Progress>,
): Promise<Decoders> {
  const decoders: Decoders = new Map()
  const waiting = specs.values()
  const work = async (): Promise<void> => {
    for (const spec of waiting) {
      job.report({ stage: 'Synthesising decoders', fraction: decoders.size / specs.length })
      const circuit = await job.runner(circuitTask, spec, undefined, job.signal)
      decoders.set(
        spec,
        'reason' in circuit ? circuit : await synthesizeOnce(circuit.decoder.text, DEFAULT_SECONDS, job),
      )
    }
  }
  await Promise.all(range(Math.min(threads, MOST_AT_ONCE)).map(work))
  return decoders
}
