import { defineStore } from 'pinia'
import { computed, shallowReactive, shallowRef } from 'vue'
import type { CodeCost } from '@shared/codes/logic/cost'
import { backend } from '@renderer/platform/connect'
import { latestJob } from '@renderer/platform/latest-job'
import { messageOf } from '@renderer/state/messages'

/** What codes cost in hardware, by spec. Synthesis is slow, so they are measured on demand, one at a time. */
export const useCodeCostStore = defineStore('code-costs', () => {
  const job = latestJob()
  const known = shallowReactive(new Map<string, CodeCost>())
  const failures = shallowReactive(new Map<string, string>())
  /** The first is under way. */
  const queue = shallowRef<string[]>([])

  async function work(): Promise<void> {
    while (queue.value.length > 0) {
      const [spec] = queue.value
      try {
        const cost = await job.start((name) => backend().cost(name, spec))
        if (!cost) return
        known.set(spec, cost)
      } catch (error) {
        failures.set(spec, messageOf(error))
      }
      queue.value = queue.value.slice(1)
    }
  }

  /** Also tries again those that failed. */
  function measure(specs: string[]): void {
    const idle = queue.value.length === 0
    for (const spec of specs) failures.delete(spec)
    queue.value = [...new Set([...queue.value, ...specs.filter((spec) => !known.has(spec))])]
    if (idle) void work()
  }

  function cancel(): void {
    queue.value = []
    job.cancel()
  }

  const current = computed(() => queue.value.at(0))
  return { known, failures, queue, current, progress: job.progress, measure, cancel }
})
