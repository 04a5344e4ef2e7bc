import { formatDuration, formatPercent } from '@shared/base/numbers/format'
import { describeCode } from '@shared/codes/catalogue/label'
import type { RunResult } from '@shared/results/schema'
import type { Mission, Scenario } from '@shared/scenario/scenario'
import { formatTarget } from '../wording/result'
import { describeMemory } from './memory'
import { describeEnvironment, describeScrub, describeWorkload } from './operation'
import { describePart } from './part'
import { given, type InputRow, rowsOf } from './rows'

export interface InputGroup {
  title: string
  rows: InputRow[]
}

function describeTargets({ target, sdcTarget }: Mission): string {
  const limits = [
    target !== undefined && `Failure at most ${formatTarget(target)}`,
    sdcTarget !== undefined && `SDC at most ${formatTarget(sdcTarget)}`,
  ]
  return limits.filter(Boolean).join(', and ') || 'None'
}

/** The scenario as it was understood, with its defaults and its presets filled in. */
export function describeInputs(scenario: Scenario, { spec, n, k }: RunResult['code']): InputGroup[] {
  const { mission, memory, scrub, workload, part, checkPart, environment } = scenario
  const setting = (bits: number): Parameters<typeof describePart>[1] => ({
    scenario,
    cells: memory.words * bits,
  })
  const rows = rowsOf(
    ['Duration', formatDuration(mission.duration, given)],
    ['Target', describeTargets(mission)],
    ...describeMemory(memory, n, k),
    ['Code', `${describeCode({ spec, n, k })} with ${formatPercent((n - k) / k)} overhead`],
    ['Scrubbing', describeScrub(scrub)],
    ['Workload', workload && describeWorkload(workload)],
  )
  return [
    { title: 'Mission and memory', rows },
    {
      title: checkPart ? 'Part for data bits' : 'Part',
      rows: describePart(part, setting(checkPart ? k : n)),
    },
    { title: 'Part for check bits', rows: checkPart ? describePart(checkPart, setting(n - k)) : [] },
    { title: 'Environment', rows: environment ? describeEnvironment(environment) : [] },
  ].filter((group) => group.rows.length > 0)
}
