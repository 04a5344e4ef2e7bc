import { version } from '../../../package.json'
import { InputError } from '@shared/base/errors/input-error'
import { createCode } from '@shared/codes/catalogue/registry'
import { summarizeCode } from '@shared/codes/catalogue/summary'
import { codeFileText } from '@shared/codes/matrices/write-code-file'
import type { DesignGoal, DesignKind, DesignOptions } from '@shared/design/request'
import type { DesignResult } from '@shared/design/result'
import type { Progress } from '@shared/results/run'
import type { Job } from '@main/jobs/job'
import { type Designer, Driver } from './driver/driver'
import { designDaec } from './kinds/daec'
import { designSec, designSecded } from './kinds/detection'
import { designFuec } from './kinds/fuec'
import { designForMission } from './kinds/mission'
import { designS4ed } from './kinds/s4ed'
import { repeatCommand } from './repeat'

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
