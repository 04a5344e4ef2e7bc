import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { z } from 'zod'
import type { CircuitCost } from '@shared/codes/logic/cost'
import { configFolder, ifPossible, Preferences } from '@main/files/preferences'
import { LONGEST_TIMER } from '@main/jobs/in-order'
import type { Job } from '@main/jobs/job'
import { synthesisTask } from './tasks'
import { SCRIPT, TOOL } from './yosys'

export const DEFAULT_SECONDS = 120

/** The check guards against damage that leaves a file well-formed. */
const entry = z.object({ gates: z.int().min(0), depth: z.int().min(0), check: z.string() })

function hash(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex')
}

/** From the cache or a worker. A synthesis that fails or takes too long gives its reason, and is not cached. */
export async function synthesizeOnce(
  verilog: string,
  seconds: number,
  { runner, signal }: Pick<Job<unknown>, 'runner' | 'signal'>,
): Promise<CircuitCost | { reason: string }> {
  const cache = new Preferences(join(configFolder(), 'synthesis'))
  const key = hash(TOOL, SCRIPT, verilog)
  const known = await cache.read(key, entry)
  signal.throwIfAborted()
  if (known && known.check === hash(key, known.gates, known.depth))
    return { gates: known.gates, depth: known.depth }

  const limit = AbortSignal.timeout(Math.min(Math.ceil(1000 * seconds), LONGEST_TIMER))
  try {
    const cost = await runner(synthesisTask, verilog, undefined, AbortSignal.any([signal, limit]))
    await ifPossible(cache.write(key, { ...cost, check: hash(key, cost.gates, cost.depth) }))
    return cost
  } catch (error) {
    signal.throwIfAborted()
    if (limit.aborted) return { reason: `Synthesis did not end within the time limit of ${seconds} s.` }
    return { reason: `Synthesis failed: ${error instanceof Error ? error.message : error}` }
  }
}
