import type { RunResult } from '@shared/results/schema'
import { measureCommand, modelOf, print, reference, SCENARIOS, secondsPerMission } from './measure'

for (const [name, count, beside] of [
  ['at-once', 10_000, 'target: 80,000; FaultSim: 4,100'],
  ['dram-chipkill', 400_000, 'target: 2,400,000; FaultSim: 239,000'],
] as const) {
  const seconds = secondsPerMission(modelOf(reference(name)), count, 11)
  print(`${name}, direct engine, one thread`, 1 / seconds, 'missions/s', beside)
}

const [one, two] = ['1', '2'].map(
  (threads) =>
    measureCommand<RunResult>('run', `${SCENARIOS}/at-once.yaml`, '--missions', '5e6', '--threads', threads)
      .output.elapsedSeconds,
)
print('at-once, five million missions, two threads against one', one / two, '×', 'target: 1.8')
