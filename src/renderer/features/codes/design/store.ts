import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef } from 'vue'
import { createCode } from '@shared/codes/catalogue/registry'
import type { DesignResult } from '@shared/design/result'
import { parseScenario } from '@shared/scenario/parse'
import { swapCode } from '@shared/scenario/swap-code'
import { backend } from '@renderer/platform/connect'
import { latestJob } from '@renderer/platform/latest-job'
import { messageOf } from '@renderer/state/messages'
import { useScenarioStore } from '@renderer/state/scenario'
import { blankDesign, buildDesign, type DesignRequest } from './design-form'

/** A mission counts in its parsed form, with `spec` in place of its code if that fits. */
function questionOf(request: DesignRequest, spec: string | undefined): string {
  return JSON.stringify(request, (key, value) => {
    if (key !== 'scenario') return value
    const mission = parseScenario(value)
    try {
      return spec ? [createCode(mission.code).codec.k, parseScenario(swapCode(value, spec))] : mission
    } catch {
      return mission
    }
  })
}

/** The search for a code. The last result stays until another search ends. */
export const useCodeDesignStore = defineStore('code-design', () => {
  const scenario = useScenarioStore()
  const job = latestJob()
  const fields = reactive(blankDesign())
  const answered = shallowRef<{ request: DesignRequest; result: DesignResult }>()
  const failure = ref<string>()

  const built = computed(() => buildDesign(fields, scenario.parsed && scenario.source))
  const errors = computed(() => built.value.errors)
  const runnable = computed(() => built.value.request !== undefined)
  const result = computed(() => answered.value?.result)
  /** Putting the code found to use changes the mission, but not the question. */
  const stale = computed(() => {
    if (!answered.value || !built.value.request) return answered.value !== undefined
    const { request, result } = answered.value
    return questionOf(request, result.code?.spec) !== questionOf(built.value.request, result.code?.spec)
  })

  /** The code whose file was last saved. */
  const savedSpec = ref<string>()
  /** A code in the mission is guarded with the mission. */
  const unsaved = computed(() => {
    const spec = result.value?.code?.spec
    return (
      job.running.value || (spec !== undefined && spec !== savedSpec.value && spec !== scenario.parsed?.code)
    )
  })

  async function start(): Promise<void> {
    const { request } = built.value
    if (!request) return
    failure.value = undefined
    try {
      const found = await job.start((name) => backend().design(name, request.goal, request.options))
      if (found) answered.value = { request, result: found }
    } catch (error) {
      failure.value = messageOf(error)
    }
  }

  const { running, progress, cancel } = job
  return {
    fields,
    errors,
    runnable,
    result,
    stale,
    savedSpec,
    unsaved,
    failure,
    running,
    progress,
    start,
    cancel,
  }
})
