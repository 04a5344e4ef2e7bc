import { version } from '../../../package.json'
import { InputError } from '@shared/base/errors/input-error'
import { createCode } from '@shared/codes/catalogue/registry'
import { summarizeCode } from '@shared/codes/catalogue/summary'
import { codeFileText } from '@shared/codes/matrices/write-code-file'
import type { DesignGoal, DesignKind, DesignOptions } from '@shared/design/request'
import type { DesignResult } from '@shared/design/result'
import type { Progress } from '@shared/results/run'
import type { ScenarioSource } from '@shared/scenario/scenario'
import type { Job } from '@main/jobs/job'
import { type Designer, Driver } from './driver/driver'
import { designFuec } from './kinds/fuec'
import { designForMission } from './kinds/mission'
import { designS4ed } from './kinds/s4ed'
import { designDaec, designSec, designSecded } from './kinds/sized'

const DESIGNERS: { [Kind in DesignKind]: Designer<Kind> } = {
  daec: designDaec,
  sec: designSec,
  secded: designSecded,
  s4ed: designS4ed,
  fuec: designFuec,
  mission: designForMission,
}

export async function designCode(
  goal: DesignGoal,
  options: DesignOptions,
  job: Job<Progress>,
): Promise<DesignResult> {
  const started = performance.now()
  if (!Object.hasOwn(DESIGNERS, goal.kind)) {
    throw new InputError(
      `The kind of code must be one of ${Object.keys(DESIGNERS).join(', ')}, not ${goal.kind}.`,
    )
  }
  const driver = new Driver(options, job)
  const findings = await (DESIGNERS[goal.kind] as Designer<DesignKind>)(goal, driver)
  const { seed, rounds, stoppedBy } = driver
  const found = findings.outcome === 'found' ? findings : undefined
  return {
    format: 'scrubjay-design',
    version: 1,
    scrubjayVersion: version,
    goal,
    outcome: findings.outcome,
    conclusion: findings.conclusion,
    code: found && summarizeCode(createCode(found.spec)),
    file:
      found && codeFileText(found.spec, { command: repeatCommand(goal, driver), scrubjayVersion: version }),
    figures: found?.figures ?? [],
    seed,
    rounds,
    stoppedBy,
    notes: findings.notes ?? [],
    elapsedSeconds: (performance.now() - started) / 1000,
  }
}

/** The command that finds the same code again. */
export function repeatCommand(
  goal: DesignGoal,
  { seed, rounds }: Pick<DesignResult, 'seed' | 'rounds'>,
): string {
  const flags = Object.entries({ ...goal, seed, rounds: rounds || undefined }).flatMap(([key, value]) => {
    if (key === 'kind' || value === undefined) return []
    if (key === 'scenario') return fileArgument(value as ScenarioSource)
    const flag = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
    return `--${flag} ${String(value).replace(/\s/g, '')}`
  })
  return ['scrubjay design', goal.kind, ...flags].join(' ')
}

/** A placeholder stands for a name that is missing, or that double quotes would not protect in every shell. */
function fileArgument({ fileName = '' }: ScenarioSource): string {
  if (/^\w[\w.-]*$/.test(fileName)) return fileName
  return /^(?!-)[\p{L}\p{M}\p{N} _.,()+-]+$/u.test(fileName) ? `"${fileName}"` : 'SCENARIO'
}
