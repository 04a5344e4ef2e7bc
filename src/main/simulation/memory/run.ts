// One memory on one mission, from parsed input. What combines several, or makes a result of one, stands above this.
import { createCode } from '@shared/codes/catalogue/registry'
import type { ParticleFigures } from '@shared/results/orbit-schema'
import type { RunOptions } from '@shared/results/run'
import type { RunResult } from '@shared/results/schema'
import type { Scenario } from '@shared/scenario/scenario'
import { runEngine } from './choose-engine'
import { correctedPerDay } from './corrections'
import { CURVE_STEPS, type Findings, fitOf, lowerBound, NEVER } from '../model/findings'
import { expectedEvents, modelFor } from '../model/model'
import type { RunContext } from '../model/run-context'
import { notesOn } from '../notes'
import { particleFigures } from './particles'
import { type RecoveryFigures, recoveryFigures } from '../recovery/figures'
import { textbookFigures } from './textbook'

export type MemoryFigures = Omit<Findings, 'particleShares'> &
  ParticleFigures &
  Pick<RunResult, 'code' | 'words' | 'engineReason' | 'cutShort' | 'fit' | 'correctedPerDay' | 'textbook'> &
  Partial<RecoveryFigures>

export async function simulateMemory(
  scenario: Scenario,
  engine: RunOptions['engine'],
  work: Omit<RunContext, 'model'>,
): Promise<MemoryFigures> {
  const model = modelFor(scenario)
  const context = { ...work, model }
  const { n, k } = createCode(scenario.code).codec
  const { duration } = scenario.mission
  // Counting errors needs time too.
  const deadline = scenario.recovery ? (performance.now() + work.deadline) / 2 : work.deadline
  const { particleShares, ...findings } =
    expectedEvents(model, 0, duration) === 0
      ? findingsWithoutFaults(duration)
      : await runEngine({ ...context, deadline }, engine)
  const late = performance.now() > deadline
  const counted = scenario.recovery && (await recoveryFigures(context, engine, findings))
  const errors = counted && counted.figures.counts.due.value + counted.figures.counts.sdc.value
  const cutShort = findings.stoppedBy === 'time' || late || !!counted?.late
  return {
    code: { spec: scenario.code, n, k },
    words: scenario.memory.words,
    ...findings,
    cutShort,
    correctedPerDay: correctedPerDay(model, work.seed),
    textbook: textbookFigures(model),
    ...particleFigures(model, findings.failure.value > 0 ? particleShares : undefined),
    fit: fitOf(findings.failure, duration),
    ...counted?.figures,
    notes: [...(counted?.notes ?? []), ...(await notesOn({ context, findings, errors }))],
  }
}

function findingsWithoutFaults(duration: number): Findings & { engineReason: string } {
  return {
    engine: 'direct',
    engineReason: 'Without faults, no engine has anything to play.',
    missions: 0,
    stoppedBy: 'precision',
    failure: NEVER,
    due: NEVER,
    sdc: NEVER,
    mttfHours: lowerBound(duration),
    curve: Array.from({ length: CURVE_STEPS + 1 }, (_, step) => ({
      hours: duration * (step / CURVE_STEPS),
      failure: NEVER,
    })),
    causes: [],
    phases: [],
    notes: ['Every fault rate is zero, so this memory never fails and its MTTF is infinite.'],
  }
}
