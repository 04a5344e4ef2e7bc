import { describeInputs } from '@shared/present/inputs'
import type { RunResult } from '@shared/results/schema'
import { parseScenario } from '@shared/scenario/parse'

export interface DifferingInput {
  group: string
  label: string
  /** One for each run; absent where the run has no such input. */
  values: (string | undefined)[]
}

/** The inputs, in the words of a report, that are not the same in all runs. */
export function differingInputs(runs: Pick<RunResult, 'scenario' | 'code'>[]): DifferingInput[] {
  const scenarios = runs.map((run) => parseScenario(run.scenario))
  // Beside a mixed design, a single part holds the data bits and the check bits.
  const mixed = scenarios.some(({ checkPart }) => checkPart)
  const rows = new Map<string, DifferingInput>()
  scenarios.forEach((scenario, index) => {
    const alike = mixed ? { ...scenario, checkPart: scenario.checkPart ?? scenario.part } : scenario
    for (const { title: group, rows: inputs } of describeInputs(alike, runs[index].code)) {
      for (const [label, text] of inputs) {
        const row = rows.get(`${group}/${label}`) ?? { group, label, values: runs.map(() => undefined) }
        row.values[index] = text
        rows.set(`${group}/${label}`, row)
      }
    }
  })
  const all = [...rows.values()]
  const place = ({ group }: DifferingInput): number => all.findIndex((row) => row.group === group)
  return all.filter(({ values }) => new Set(values).size > 1).sort((a, b) => place(a) - place(b))
}

/** The runs that no other beats, best first. One beats another only if their intervals do not meet. */
export function whoWins<Run extends Pick<RunResult, 'failure'>>(runs: Run[]): Run[] {
  const lowestHigh = Math.min(...runs.map(({ failure }) => failure.high))
  return runs
    .filter(({ failure }) => failure.low <= lowestHigh)
    .sort((a, b) => a.failure.high - b.failure.high)
}
