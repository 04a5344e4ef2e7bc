import type { Api, ApiEvents, Opening } from '@shared/api'
import { InputError, requireWhole } from '@shared/base/errors/input-error'
import type { SpectraRequest, SpectraResult } from '@shared/radiation/orbit/request'
import type { Progress } from '@shared/results/run'
import { copiesOf } from '@shared/scenario/board'
import { parseAny } from '@shared/scenario/parse'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { firstExample, listExamples } from './documents/examples'
import type { Job } from './jobs/job'
import { BUILT_WORKER, MOST_THREADS, Pool } from './jobs/pool'
import { PATIENCE, sparingThreads } from './jobs/sparing-threads'
import { beamLogTask } from './rates/tasks'
import { runScenario } from './simulation/run'

export interface Service extends Api {
  /** The page has no need of it: a parsed scenario holds its spectra. */
  spectra(request: SpectraRequest): Promise<SpectraResult>
  /** Returns a function that stops listening. */
  onProgress(listener: ApiEvents['progress']): () => void
  close(): Promise<void>
}

export interface ServiceOptions {
  /** The path of the built `worker.ts`, if it is not where the build puts it. */
  workerFile?: string
  /** What to open on, in place of the bundled mission. */
  scenario?: ScenarioSource
}

export function createService(options: ServiceOptions = {}): Service {
  const { workerFile = BUILT_WORKER, scenario: given } = options
  const pool = new Pool(workerFile, MOST_THREADS)
  // The map has a thread to itself, which keeps its place in the mission and never waits behind a run.
  const mapPool = new Pool(workerFile, 1)
  const jobs = new Map<string, AbortController>()
  const listeners = new Set<ApiEvents['progress']>()
  let opening: Promise<Opening> | undefined

  async function asJob<Result>(name: string, work: (job: Job<Progress>) => Promise<Result>): Promise<Result> {
    if (jobs.has(name)) throw new InputError(`A job named ${name} is already running.`)
    const controller = new AbortController()
    jobs.set(name, controller)
    const report = (progress: Progress): void => listeners.forEach((listener) => listener(name, progress))
    const runner = sparingThreads(pool.run, () => PATIENCE[pool.isRunning ? 'threadsRunning' : 'noThreads'])
    try {
      return await work({ runner, signal: controller.signal, report })
    } finally {
      jobs.delete(name)
    }
  }

  const service: Service = {
    async opening() {
      if (given) return { scenario: given }
      opening ??= service
        .run('opening', firstExample, {})
        .then((result) => ({ scenario: firstExample, result }))
      return opening
    },
    examples: async () => listExamples(),
    exampleStudies: async () => (await import('./documents/example-studies')).listExampleStudies(),
    run: (name, scenario, options) =>
      asJob(name, async (job) => {
        const isPlain = !options.margins && !parseAny(scenario).uncertainty
        const run = isPlain ? runScenario : (await import('./margins/assess')).runAndAssess
        return run(scenario, options, job)
      }),
    assess: (name, subject) =>
      asJob(name, async (job) => (await import('./margins/for-report')).assessSubject(subject, job)),
    changes: (name, result) =>
      asJob(name, async (job) => (await import('./margins/changes/changes')).findChanges(result, job)),
    coverage: (name, request) =>
      asJob(name, async (job) => (await import('./coverage/measure')).measureCoverage(request, job)),
    compareCodes: (name, request) =>
      asJob(name, async (job) => (await import('./studies/codes/comparison')).compareCodes(request, job)),
    importCode: (name, request) =>
      asJob(name, async (job) => (await import('./rtl/import-code')).importCode(request, job)),
    cost: (name, spec, options) =>
      asJob(name, async (job) => (await import('./cost/measure')).measureCost(spec, options ?? {}, job)),
    study: (name, study, options) =>
      asJob(name, async (job) => (await import('./studies/run-study')).runStudy(study, options, job)),
    design: (name, goal, options) =>
      asJob(name, async (job) => (await import('./design/design')).designCode(goal, options, job)),
    exportCode: async (spec) => (await import('@shared/codes/circuits/export-code')).exportCode(spec),
    rate: async (request) => (await import('./rates/rate')).upsetRate(request),
    spectra: async (request) => (await import('./rates/spectra')).orbitSpectra(request),
    beamLog: (request) => pool.run(beamLogTask, request, undefined),
    cancel: async (name) => jobs.get(name)?.abort(),
    async frame(name, request) {
      const { scenario, memory, seed, mission, forced, eventful, injections } = request
      const { fromHours, toHours, word, timeline } = request
      requireWhole('The seed', seed, 0)
      requireWhole('The mission', mission, 0)
      if (!(fromHours >= 0 && toHours >= fromHours))
        throw new InputError('A step must run forwards from time 0 or later.')
      if (timeline && !(timeline.fromHours >= 0 && timeline.toHours > timeline.fromHours))
        throw new InputError('A timeline must run forwards from time 0 or later.')
      const copies = copiesOf(parseAny(scenario))
      requireWhole('The memory', memory ?? 0, 0, copies.length - 1)
      const subject = { scenario: copies[memory ?? 0], seed, mission, forced, eventful, injections }
      return asJob(name, async ({ signal }) => {
        const { frameTask } = await import('./simulation/replay/tasks')
        signal.throwIfAborted()
        return mapPool.run(frameTask, subject, { from: fromHours, to: toHours, word, timeline }, signal)
      })
    },
    async report(subject, format, titleBlock) {
      const shown = format === 'json' ? subject : await service.assess(crypto.randomUUID(), subject)
      return (await import('./reports/report')).reportFile(shown, format, titleBlock)
    },
    onProgress(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    async close() {
      jobs.forEach((controller) => controller.abort())
      await Promise.all([pool.close(), mapPool.close()])
    },
  }
  return service
}
