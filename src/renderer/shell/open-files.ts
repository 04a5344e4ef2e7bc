import type { Opened } from '@shared/host-api'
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
import { useScenarioStore } from '@renderer/state/scenario'
import { showOpened } from './show-opened'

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
