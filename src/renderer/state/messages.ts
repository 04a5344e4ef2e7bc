import { InputError, type Problem } from '@shared/base/errors/input-error'
import { defineStore } from 'pinia'
import { ref } from 'vue'

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function problemsOf(error: unknown): Problem[] {
  return error instanceof InputError ? error.problems : [{ message: messageOf(error) }]
}

/** What went wrong, for the banner at the top of the window. */
export const useMessageStore = defineStore('messages', () => {
  const error = ref<{ title: string; detail: string }>()
  const disconnected = ref(false)

  function report(title: string, cause: unknown): void {
    error.value = { title, detail: messageOf(cause) }
  }

  function dismiss(): void {
    error.value = undefined
  }

  async function attempt(failureTitle: string, action: () => Promise<void>): Promise<void> {
    try {
      await action()
    } catch (cause) {
      report(failureTitle, cause)
    }
  }

  return { error, disconnected, report, dismiss, attempt }
})
