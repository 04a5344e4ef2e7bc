// Each named DRAM module, with field rates and their pin shares, to ±5 %: the whole process, on all threads, with five seeds.
import { relativeHalfWidth } from '@shared/base/math/intervals'
import { NAMED_MODULES } from '@shared/memory/modules'
import { measureRun, median, print, secondsOf } from './measure'

const SEEDS = ['1', '2', '3', '4', '5']

print('node -e 0', secondsOf(15, '-e', '0'), 's')
for (const { title, memory, code } of NAMED_MODULES) {
  const mission = {
    version: 1,
    mission: { duration: '7 years' },
    memory: { technology: 'dram', ...memory },
    code,
    scrub: { period: '24 h' },
    part: 'dram-with-pins',
  }
  const runs = SEEDS.map((seed) => measureRun(mission, '--seed', seed))
  const times = runs.map(({ seconds }) => seconds)
  const widest = Math.max(...runs.map(({ output }) => relativeHalfWidth(output.failure)))
  const reached = `failure ${runs[0].output.failure.value.toExponential(2)} ± ${(100 * widest).toFixed(1)} % at most`
  print(
    `${title} to ±5 %`,
    median(times),
    's',
    `target: 3; slowest ${Math.max(...times).toFixed(2)} s; ${reached}`,
  )
}
