import { watch } from 'vue'
import { host } from '@renderer/platform/connect'
import { useFileStore } from '@renderer/state/files'
import { useMessageStore } from '@renderer/state/messages'
import { useScenarioStore } from '@renderer/state/scenario'

/** The most work that a crash can lose. */
const DELAY_MS = 500

/** From now on, main holds a copy of any unsaved work. */
export function keepDraft(): void {
  const scenario = useScenarioStore()
  const files = useFileStore()
  const messages = useMessageStore()
  let timer: ReturnType<typeof setTimeout> | undefined
  let hasFailed = false

  async function send(): Promise<void> {
    clearTimeout(timer)
    timer = undefined
    const { source, lastSaved, edited } = scenario
    try {
      await host().keepDraft(edited ? { scenario: source, lastSaved, handle: files.handle } : null)
    } catch (cause) {
      if (!hasFailed && !messages.disconnected)
        messages.report('Unsaved changes will not survive a crash', cause)
      hasFailed = true
    }
  }

  // Nothing holds back a window without edits from closing, so its draft must go at once.
  watch([() => scenario.edited, () => scenario.edited && scenario.source], ([edited]) => {
    if (edited) timer ??= setTimeout(send, DELAY_MS)
    else void send()
  })
}
