import type { Command } from 'commander'
import { InputError } from '@shared/base/errors/input-error'
import { type StudyFlags, withShardFlags } from '../../actions/study-flags'
import type { Output } from '../../terminal/output'

type SweepFlags = StudyFlags & { vary: string[] }

export const order = 2

export function add(program: Command, output: Output): void {
  const command = program
    .command('sweep')
    .description('run a mission for each value of one or two keys')
    .argument('<file>', 'a scenario, in YAML or JSON')
    .requiredOption(
      '--vary <key=values>',
      'a list, such as scrub.period=1min,1h, or a log range, such as scrub.period=1min..1day:7; once or twice',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
  withShardFlags(command).action((file: string, flags: SweepFlags) => run(file, flags, output))
}

async function run(file: string, flags: SweepFlags, output: Output): Promise<void> {
  const { loadScenario } = await import('../../actions/session')
  const { conductStudy } = await import('../../actions/study-session')
  const { isCodeKey, parseValues } = await import('@shared/studies/common/values')
  const { filesOfCodes, resolveCodeArgument } = await import('@main/documents/read-code')
  const vary = flags.vary.map((text) => {
    const [, key, values] = /^([^=]+)=(.*)$/s.exec(text) ?? []
    if (!key) throw new InputError(`--vary expects KEY=A,B,…, such as scrub.period=1min,1h, not "${text}".`)
    return { key: key.trim(), values: parseValues(values) }
  })
  const codes = vary.find(({ key }) => isCodeKey(key))
  const inputs = [file, ...filesOfCodes(codes?.values)]
  if (codes) codes.values = await Promise.all(codes.values.map(resolveCodeArgument))
  await conductStudy({ kind: 'sweep', scenario: await loadScenario(file), vary }, flags, inputs, output)
}
