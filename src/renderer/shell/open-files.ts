import type { Opened } from '@shared/host-api'
import type { Reportable } from '@shared/saved/report'
import { useCodeImportStore } from '@renderer/features/codes/import/store'
import { useCodeComparisonStore } from '@renderer/features/codes/state/comparison'
import { useCodesViewStore } from '@renderer/features/codes/state/view'
import { useStudiesStore } from '@renderer/features/studies/store'
import { host } from '@renderer/platform/connect'
import { useFileStore } from '@renderer/state/files'
import { useMessageStore } from '@renderer/state/messages'
import {
  readLoneFile,
  readNamed,
  readScenario,
  readStudyAmong,
  scenariosAmong,
} from '@renderer/state/read-files'
import { useRunStore } from '@renderer/state/run'
import { useScenarioStore } from '@renderer/state/scenario'
import { useViewStore } from '@renderer/state/view'

export const openByDialog = (): Promise<void> => openFromHost(() => host().chooseFile())

export const openHandle = (handle: string): Promise<void> => openFromHost(() => host().openHandle(handle))

function openFromHost(read: () => Promise<Opened | undefined>): Promise<void> {
  return useMessageStore().attempt('The file could not be opened', async () => {
    const file = await read()
    if (file) showOpened(file)
    await useFileStore().listRecent()
  })
}

/** A scenario or a study with the files that it names, files that the open scenario names, a result or a code file. */
export function openFiles(files: File[]): Promise<void> {
  const scenario = useScenarioStore()
  const title = `${files.map(({ name }) => name).join(', ')} could not be opened`
  return useMessageStore().attempt(title, async () => {
    const study = await readStudyAmong(files)
    if (study) return showOpened(study)
    const hasScenario = (await scenariosAmong(files)).length > 0
    const named = hasScenario ? [] : Object.entries(await readNamed(scenario.text, files))
    if (named.length > 0) return named.forEach(([name, text]) => scenario.attach(name, text))
    const lone = await readLoneFile(files)
    if (lone) return showOpened(lone)
    const source = await readScenario(files)
    useFileStore().open(source)
    await useFileStore().keepCopy(source)
  })
}

/** Takes a file of any kind to its view. */
export function showOpened(file: Opened): void {
  if ('scenario' in file) return useFileStore().open(file.scenario, file.handle)
  if ('study' in file) return useStudiesStore().open(file)
  if ('saved' in file) return showResult(file.saved, file.fileName)
  showCodes('import')
  useCodeImportStore().load(file.codeText, file.fileName)
}

/** Its scenario gets no handle, so that Save never writes over the result. */
function showResult(saved: Reportable, fileName: string): void {
  if (saved.format === 'scrubjay-study')
    return useStudiesStore().open({ study: saved.study, result: saved, fileName })
  const show = (): void => {
    if (saved.format === 'scrubjay-result') {
      useRunStore().show(saved)
      useViewStore().active = 'results'
    } else {
      useCodeComparisonStore().chosen = saved.codes.map(({ spec }) => spec)
      showCodes('compare')
    }
  }
  if (saved.scenario) useFileStore().open(saved.scenario, undefined, show)
  else show()
}

function showCodes(tab: string): void {
  useViewStore().active = 'codes'
  useCodesViewStore().tab = tab
}
