import { defineStore } from 'pinia'
import { computed, markRaw, ref, shallowRef } from 'vue'
import type { ExampleStudy } from '@shared/api'
import type { OpenedStudy } from '@shared/host-api'
import type { StudyResult } from '@shared/studies/result'
import type { StudyKind } from '@shared/studies/study'
import { host } from '@renderer/platform/connect'
import { download } from '@renderer/platform/download'
import { useFileStore } from '@renderer/state/files'
import { useMessageStore } from '@renderer/state/messages'
import { useViewStore } from '@renderer/state/view'
import { compareForm } from './compare/form'
import { optimizeForm } from './optimize/form'
import { sensitivityForm } from './sensitivity/form'
import { type StudyTab, studyTab } from './study-tab'
import { sweepForm } from './sweep/form'

/** A study of each kind, and their files. */
export const useStudiesStore = defineStore('studies', () => {
  const messages = useMessageStore()
  const view = useViewStore()

  const tabs = markRaw({
    compare: studyTab(compareForm),
    sweep: studyTab(sweepForm),
    optimize: studyTab(optimizeForm),
    sensitivity: studyTab(sensitivityForm),
  })
  const kind = ref<StudyKind>('compare')
  const examples = shallowRef<ExampleStudy[]>([])
  /** A study that will open once the user has saved or given up the one in its place. */
  const waiting = shallowRef<OpenedStudy & { isExample?: boolean }>()

  function replace({ study, result, isExample }: NonNullable<typeof waiting.value>): void {
    messages.dismiss()
    if (isExample) void tabs[study.kind].runExample(study)
    else tabs[study.kind].open(study, result)
  }

  function open(file: NonNullable<typeof waiting.value>): void {
    view.active = 'studies'
    kind.value = file.study.kind
    if (tabs[kind.value].unsaved) waiting.value = file
    else replace(file)
  }

  async function answerDiscard(answer: 'discard' | 'keep' | 'save'): Promise<void> {
    const file = waiting.value
    waiting.value = undefined
    if (file && (answer === 'discard' || (answer === 'save' && (await save(file.study.kind))))) replace(file)
  }

  async function write(result: StudyResult): Promise<boolean> {
    const stem =
      result.study.name
        ?.toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-') ?? result.kind
    const [fileName, text] = [`${stem}.study.json`, `${JSON.stringify(result)}\n`]
    // Unlike a download, a dialog tells whether the user went through with it.
    if (useFileStore().hasDialogs && !messages.disconnected) return host().saveStudy(fileName, text)
    download(fileName, text, 'application/json')
    return true
  }

  async function save(which: StudyKind): Promise<boolean> {
    try {
      return await tabs[which].save(write)
    } catch (cause) {
      messages.report('The study could not be saved', cause)
      return false
    }
  }

  return {
    tabs,
    kind,
    examples,
    waiting,
    current: computed((): StudyTab => tabs[kind.value]),
    unsaved: computed(() => Object.values(tabs).some(({ unsaved }) => unsaved)),
    open,
    runExample: ({ name, study }: ExampleStudy) => open({ study, fileName: name, isExample: true }),
    answerDiscard,
    save,
  }
})
