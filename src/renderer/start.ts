import { watch } from 'vue'
import type { Session } from '@shared/host-api'
import { useStudiesStore } from './features/studies/store'
import { backend, connect, host, setBackend, setHost } from './platform/connect'
import { reportProgress } from './platform/latest-job'
import { perform } from './shell/commands'
import { keepDrafts } from './shell/keep-draft'
import { openHandle, showOpened } from './shell/open-files'
import { useFileStore } from './state/files'
import { useMessageStore } from './state/messages'
import { useRunStore } from './state/run'
import { useScenarioStore } from './state/scenario'
import { useThemeStore } from './state/theme'
import { useViewStore } from './state/view'

/** Connects to main and shows the draft that was left, or else the opening scenario with its result. */
export function start(): Promise<void> {
  const messages = useMessageStore()
  const files = useFileStore()

  function onLost(): void {
    messages.disconnected = true
    useRunStore().cancel()
  }

  const openRequested = (handle: string): void => void started.then(() => openHandle(handle))
  const started: Promise<void> = messages.attempt('Scrubjay could not start', async () => {
    const api = await connect({ progress: reportProgress, command: perform, openRequested }, onLost)
    setBackend(api)
    setHost(api)
    const session = await api.session()
    files.hasDialogs = session.hasDialogs
    useThemeStore().keepInHost(session.theme)
    if (session.draft) files.replace(session.draft)
    useStudiesStore().restore(session.studyDrafts ?? [])
    keepDrafts()
    useScenarioStore().examples = await api.examples()
    listStudiesWhenShown()
    await files.listRecent()
    if (!session.draft) await showOpening(session)
  })
  return started
}

/** Main takes most of a second to read the example studies, for which the first screen need not wait. */
function listStudiesWhenShown(): void {
  const view = useViewStore()
  const list = (): Promise<void> =>
    useMessageStore().attempt('The example studies could not be listed', async () => {
      useStudiesStore().examples = await backend().exampleStudies()
    })
  if (view.active === 'studies') return void list()
  watch(() => view.active === 'studies', list, { once: true })
}

async function showOpening({ handle, isFirstStart }: Session): Promise<void> {
  const scenario = useScenarioStore()
  const files = useFileStore()
  const run = useRunStore()
  const opening = await backend().opening()
  // The file may have changed since the host read it, if this is a reload.
  const file = handle ? await host().openHandle(handle) : undefined
  const source = file && 'scenario' in file ? file.scenario : opening.scenario
  // The user was quicker, and has opened something else.
  if (scenario.text) return

  scenario.load(source)
  files.handle = source === opening.scenario ? undefined : handle
  files.offersExamples = isFirstStart && !handle
  if (opening.result && JSON.stringify(source) === JSON.stringify(opening.scenario))
    run.result = opening.result
  else void run.start()
  if (file && !('scenario' in file)) showOpened(file)
}
