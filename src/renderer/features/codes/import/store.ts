import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { Problem } from '@shared/base/errors/input-error'
import { count } from '@shared/base/units/unitless'
import { type ImportedCode, importedCode } from '@shared/codes/importers/code-reference'
import { type ImportOptions, needsYosys } from '@shared/codes/importers/import-matrix'
import { fieldReader, optionalAmount } from '@renderer/forms/field-reader'
import { backend } from '@renderer/platform/connect'
import { readDataFile } from '@renderer/platform/data-file'
import { latestJob } from '@renderer/platform/latest-job'
import { messageOf, problemsOf } from '@renderer/state/messages'

/** A large matrix takes too long to examine at every keystroke. */
const PAUSE_MS = 200

const BLANK: Record<keyof ImportOptions, string> = {
  order: '',
  n: '',
  k: '',
  checks: '',
  inverted: '',
  correct: '',
  detect: '',
  flag: '',
  name: '',
  module: '',
  parameters: '',
  split: '',
  confirm: '',
}

/** A matrix as it is written, how to read it, and the code that results. */
export const useCodeImportStore = defineStore('code-import', () => {
  const text = ref('')
  const fileName = ref<string>()
  const fields = reactive({ ...BLANK })
  const imported = shallowRef<ImportedCode>()
  const problems = shallowRef<Problem[]>([])
  const loads = ref(0)
  const job = latestJob()
  let timer: ReturnType<typeof setTimeout> | undefined

  const given = computed(() => {
    const { read, errors } = fieldReader()
    const [n, k] = (['n', 'k'] as const).map((key) => read(key, () => optionalAmount(fields[key], count)))
    const stated = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ''))
    return { options: { ...stated, n, k } as ImportOptions, errors }
  })
  const errors = computed(() => given.value.errors)

  async function examine(): Promise<void> {
    job.cancel()
    imported.value = undefined
    problems.value = []
    if (!text.value.trim() || Object.keys(errors.value).length > 0) return
    const request = { text: text.value, fileName: fileName.value, options: given.value.options }
    try {
      if (!needsYosys(request.text)) return void (imported.value = importedCode(request))
      const answer = await job.start((name) => backend().importCode(name, request))
      if (answer) imported.value = answer
    } catch (error) {
      problems.value = problemsOf(error)
    }
  }

  /** Options that suited the matrix before would misread this one. */
  function load(next: string, name?: string): void {
    Object.assign(fields, BLANK)
    text.value = next
    fileName.value = name
    loads.value++
    // The watcher starts Yosys, which should not run twice.
    if (needsYosys(next)) imported.value = undefined
    else void examine()
  }

  async function open(file: File): Promise<void> {
    try {
      load(await readDataFile(file), file.name)
    } catch (error) {
      job.cancel()
      imported.value = undefined
      problems.value = [{ file: file.name, message: messageOf(error) }]
    }
  }

  /** Text that has been changed is no longer the file's. */
  function type(next: string): void {
    text.value = next
    fileName.value = undefined
  }

  watch([text, fileName, fields, loads], () => {
    clearTimeout(timer)
    timer = setTimeout(() => void examine(), PAUSE_MS)
  })

  return { text, fileName, fields, errors, imported, problems, running: job.running, load, open, type }
})
