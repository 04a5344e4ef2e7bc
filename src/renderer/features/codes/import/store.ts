import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef, watch } from 'vue'
import type { Problem } from '@shared/base/errors/input-error'
import { count } from '@shared/base/units/unitless'
import { importNamedMatrix } from '@shared/codes/importers/code-reference'
import { importMatrix, type ImportOptions } from '@shared/codes/importers/import-matrix'
import type { MatrixReport } from '@shared/codes/importers/matrix-report'
import { codeFileText } from '@shared/codes/matrices/write-code-file'
import { fieldReader, optionalAmount } from '@renderer/forms/field-reader'
import { readDataFile } from '@renderer/platform/data-file'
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
}

/** A matrix as it is written, how to read it, and the code that results. */
export const useCodeImportStore = defineStore('code-import', () => {
  const text = ref('')
  const fileName = ref<string>()
  const fields = reactive({ ...BLANK })
  const imported = shallowRef<{ report: MatrixReport; codeFile: string }>()
  const problems = shallowRef<Problem[]>([])
  let timer: ReturnType<typeof setTimeout> | undefined

  const given = computed(() => {
    const { read, errors } = fieldReader()
    const [n, k] = (['n', 'k'] as const).map((key) => read(key, () => optionalAmount(fields[key], count)))
    const stated = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ''))
    return { options: { ...stated, n, k } as ImportOptions, errors }
  })
  const errors = computed(() => given.value.errors)

  function examine(): void {
    imported.value = undefined
    problems.value = []
    if (!text.value.trim() || Object.keys(errors.value).length > 0) return
    const { options } = given.value
    try {
      if (fileName.value)
        return void (imported.value = importNamedMatrix(fileName.value, text.value, options))
      const { spec, report } = importMatrix(text.value, options)
      imported.value = { report, codeFile: codeFileText(spec) }
    } catch (error) {
      problems.value = problemsOf(error)
    }
  }

  /** Options that suited the matrix before would misread this one. */
  function load(next: string, name?: string): void {
    Object.assign(fields, BLANK)
    text.value = next
    fileName.value = name
    examine()
  }

  async function open(file: File): Promise<void> {
    try {
      load(await readDataFile(file), file.name)
    } catch (error) {
      imported.value = undefined
      problems.value = [{ file: file.name, message: messageOf(error) }]
    }
  }

  /** Text that has been changed is no longer the file's. */
  function type(next: string): void {
    text.value = next
    fileName.value = undefined
  }

  watch([text, fields], () => {
    clearTimeout(timer)
    timer = setTimeout(examine, PAUSE_MS)
  })

  return { text, fileName, fields, errors, imported, problems, load, open, type }
})
