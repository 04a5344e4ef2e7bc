import { existsSync } from 'node:fs'
import type { ExampleStudy } from '@shared/api'
import { InputError } from '@shared/base/errors/input-error'
import { unknownName } from '@shared/base/text/unknown-name'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { fourLayouts, type LayoutParts } from '@shared/studies/compare/layouts'
import { mergeShards, type ShardFile } from '@shared/studies/merge'
import type { Design, Variation } from '@shared/studies/study'
import { parseValues } from '@shared/studies/common/values'
import { isCodeKey } from '@shared/studies/variation'
import { filesOfCodes, resolveCodeArgument } from '@main/documents/read-code'
import { readStudyFile } from '@main/documents/read-study'
import { StudyStore } from '@main/documents/study-store'
import type { Output } from '../terminal/output'
import { alignColumns } from '../terminal/text'
import { prepareReports } from './report-file'
import { loadScenario, withService } from './session'
import type { StudyFlags } from './study-flags'
import { conductStudy, deliver } from './study-session'

export type CompareFlags = StudyFlags & LayoutParts & { layouts?: boolean }
export type SweepFlags = StudyFlags & { vary: string[] }
export type SensitivityFlags = StudyFlags & { factor?: number; keys?: string[] }

export async function compare(files: string[], flags: CompareFlags, output: Output): Promise<void> {
  const scenarios: ScenarioSource[] = []
  for (const file of files) scenarios.push(await loadScenario(file))
  await conductStudy({ kind: 'compare', designs: designsOf(scenarios, flags) }, flags, files, output)
}

function designsOf(scenarios: ScenarioSource[], { layouts, cots, radHard }: CompareFlags): Design[] {
  if (layouts && scenarios.length === 1) return fourLayouts(scenarios[0], { cots, radHard })
  if (layouts) throw new InputError('--layouts builds one mission four ways, so it takes one file.')
  if (scenarios.length < 2) throw new InputError('Name two or more scenarios, or one with --layouts.')
  return scenarios.map((scenario) => ({ scenario }))
}

export async function sweep(file: string, flags: SweepFlags, output: Output): Promise<void> {
  const vary = flags.vary.map((text): Variation => {
    const [, key, values] = /^([^=]+)=(.*)$/s.exec(text) ?? []
    if (!key) throw new InputError(`--vary expects KEY=A,B,…, such as scrub.period=1min,1h, not "${text}".`)
    return { key: key.trim(), values: parseValues(values) }
  })
  const codes = vary.find(({ key }) => isCodeKey(key))
  const inputs = [file, ...filesOfCodes(codes?.values)]
  if (codes) codes.values = await Promise.all(codes.values.map(resolveCodeArgument))
  await conductStudy({ kind: 'sweep', scenario: await loadScenario(file), vary }, flags, inputs, output)
}

export async function sensitivity(file: string, flags: SensitivityFlags, output: Output): Promise<void> {
  const { factor, keys } = flags
  await conductStudy(
    { kind: 'sensitivity', scenario: await loadScenario(file), factor, keys },
    flags,
    [file],
    output,
  )
}

/** A file comes before a bundled study of the same name. */
export async function study(name: string | undefined, flags: StudyFlags, output: Output): Promise<void> {
  if (name === undefined) return listStudies(output)
  if (existsSync(name) || /[./\\]/.test(name)) {
    const { study, result, paths } = await readStudyFile(name)
    return conductStudy(study, flags, paths, output, result)
  }
  const examples = await bundledStudies()
  const example = examples.find(({ id }) => id === name.toLowerCase())
  if (!example)
    throw unknownName(
      'file or bundled study',
      name,
      examples.map(({ id }) => id),
    )
  await conductStudy(example.study, flags, [], output)
}

function bundledStudies(): Promise<ExampleStudy[]> {
  return withService(undefined, (service) => service.exampleStudies())
}

async function listStudies(output: Output): Promise<void> {
  const studies = (await bundledStudies()).map(({ id, name, description }) => ({ id, name, description }))
  output.result({ studies }, [
    ...alignColumns(studies.map(({ id, name }) => [id, name])),
    '',
    `Run one with: scrubjay study ${studies[0].id} --report study.pdf`,
  ])
}

export async function merge(
  files: string[],
  flags: Pick<StudyFlags, 'save' | 'report'>,
  output: Output,
): Promise<void> {
  const shards: ShardFile[] = []
  for (const file of files) shards.push({ file, result: (await readStudyFile(file)).result })
  const result = mergeShards(shards)
  const saveReports = await prepareReports(flags.report, files, output)
  const store = flags.save === undefined ? undefined : await StudyStore.open(flags.save, result.study)
  await deliver(result, store, saveReports, output)
}
