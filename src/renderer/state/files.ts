import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Draft, OpenedFile, RecentFile } from '@shared/host-api'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { host } from '@renderer/platform/connect'
import { download } from '@renderer/platform/download'
import { useMessageStore } from './messages'
import { lastPart } from './read-files'
import { useRunStore } from './run'
import { useScenarioStore } from './scenario'

type NextFile = OpenedFile & { onOpen?(): void }

/** The open scenario's file: its saving, and its replacement by another without loss of edits. */
export const useFileStore = defineStore('files', () => {
  const messages = useMessageStore()
  const scenario = useScenarioStore()
  const run = useRunStore()

  const hasDialogs = ref(false)
  /** Of the open file, if it can be saved in place. */
  const handle = ref<string>()
  const recent = shallowRef<RecentFile[]>([])
  /** A file that will open once the user has saved or given up their edits. */
  const next = shallowRef<NextFile>()
  const restored = shallowRef<Draft>()
  /** Save has found that another program changed the open file. */
  const changedOnDisk = ref(false)
  const offersExamples = ref(false)
  let filesOpened = 0

  function replace(file: NextFile | Draft): void {
    filesOpened++
    messages.dismiss()
    run.clear()
    restored.value = 'lastSaved' in file ? file : undefined
    handle.value = file.handle
    offersExamples.value = changedOnDisk.value = false
    scenario.load(file.scenario, restored.value?.lastSaved)
    void run.start()
    if ('onOpen' in file) file.onOpen?.()
  }

  function open(source: ScenarioSource, itsHandle?: string, onOpen?: () => void): void {
    const file = { scenario: source, handle: itsHandle, onOpen }
    if (scenario.edited) next.value = file
    else replace(file)
  }

  function answerDiscard(discard: boolean): void {
    if (discard && next.value) replace(next.value)
    next.value = undefined
  }

  async function saveAndOpen(): Promise<void> {
    const file = next.value
    next.value = undefined
    await save()
    // What was read from the open file before this save is out of date.
    const isSameFile = file?.handle !== undefined && file.handle === handle.value
    if (file && !scenario.edited && !isSameFile) replace(file)
  }

  async function listRecent(): Promise<void> {
    recent.value = await host().recentFiles()
  }

  async function keepCopy(source: ScenarioSource): Promise<void> {
    if (messages.disconnected) return
    await host().keepCopy(source)
    await listRecent()
  }

  function saveTo(target: string | undefined, replaces?: string): Promise<void> {
    return messages.attempt('The scenario could not be saved', async () => {
      if (messages.disconnected || !(target || hasDialogs.value)) return saveCopy()
      const opened = filesOpened
      const saved = await host().saveFile({ scenario: scenario.source, handle: target, replaces })
      if (saved && opened === filesOpened) {
        changedOnDisk.value = saved === 'changed'
        if (saved !== 'changed') markSaved(saved)
      }
      await listRecent()
    })
  }
  const save = (): Promise<void> => saveTo(handle.value, scenario.lastSaved.text)

  function markSaved(file: OpenedFile): void {
    scenario.markSaved(file.scenario)
    handle.value = file.handle
    restored.value = undefined
  }

  /** As downloads. A file that can be saved in place stays unsaved. */
  async function saveCopy(): Promise<void> {
    const copy = { fileName: 'scenario.yaml', ...scenario.source }
    download(copy.fileName, copy.text, 'application/yaml')
    for (const [name, text] of Object.entries(copy.attachments ?? {}))
      download(lastPart(name), text, 'application/octet-stream')
    if (handle.value || hasDialogs.value) return
    markSaved({ scenario: copy })
    await keepCopy(copy)
  }

  return {
    hasDialogs,
    handle,
    recent,
    restored,
    changedOnDisk,
    offersExamples,
    waiting: computed(() => next.value?.scenario),
    replace,
    open,
    answerDiscard,
    saveAndOpen,
    listRecent,
    keepCopy,
    save,
    overwrite: () => saveTo(handle.value),
    saveAs: () => saveTo(undefined),
    saveCopy,
  }
})
