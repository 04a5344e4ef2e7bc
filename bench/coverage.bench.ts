import type { CoverageResult } from '@shared/codes/coverage/result'
import { measureCommand, print } from './measure'

// Every pattern, on one thread. The time includes starting that thread.
for (const [code, flips] of [
  ['hsiao:k=64', '1..6'],
  ['lpc', '1..6'],
]) {
  const flags = ['--flips', flips, '--samples', '1e9', '--threads', '1']
  const { rows, elapsedSeconds } = measureCommand<CoverageResult>('coverage', code, ...flags).output
  const patterns = rows.reduce((sum, row) => sum + row.patterns, 0)
  print(
    `Coverage of ${code}, ${flips} flips, one core`,
    patterns / elapsedSeconds / 1e6,
    'million patterns/s',
  )
}
