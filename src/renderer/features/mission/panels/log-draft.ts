import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { Document } from 'yaml'
import { readQuantity } from '@shared/base/units/quantity'
import { plainNumber } from '@shared/base/units/unitless'
import type { Edit } from '@shared/base/yaml/edit'
import { hasSameWordShapes } from '@shared/radiation/beam-log/part'
import type { LogRequest, LogResult } from '@shared/radiation/beam-log/request'
import { useFormStore } from '@renderer/forms/store'
import { backend } from '@renderer/platform/connect'
import { readDataFile } from '@renderer/platform/data-file'
import { messageOf } from '@renderer/state/messages'
import { useScenarioStore } from '@renderer/state/scenario'

/** The logs of a beam test on their way into the scenario's part. */
export const useLogDraftStore = defineStore('log-draft', () => {
  const scenario = useScenarioStore()
  const form = useFormStore()
  const logs = shallowRef<LogRequest['logs']>([])
  const words = ref('')
  const wordBits = ref('')
  const result = shallowRef<LogResult>()
  const problem = ref<string>()
  const busy = ref(false)
  const appliedTo = ref<string>()
  /** Counts the changes of the inputs, so that a late answer to earlier ones is dropped. */
  let revision = 0
  watch(
    [logs, words, wordBits],
    () => {
      revision++
      result.value = problem.value = appliedTo.value = undefined
    },
    { flush: 'sync' },
  )

  const ready = computed(() => logs.value.length > 0 && !!words.value.trim() && !!wordBits.value.trim())
  const applied = computed(() => appliedTo.value === scenario.text)
  /** Whether Apply also sets the interleave to 1, without which flips of one word would fall into several. */
  const dropsInterleave = computed(() => {
    const part = result.value?.part
    return !!part && hasSameWordShapes(part) && Number(form.written(['memory', 'interleave']) ?? 1) !== 1
  })

  /** The particles whose own clusters stand in place of those that Apply writes. */
  const overriding = computed(() =>
    ['ions', 'protons'].filter((particle) => form.effective(['part', particle, 'clusters']) !== undefined),
  )

  async function add(files: File[]): Promise<void> {
    for (const file of files) {
      try {
        const text = await readDataFile(file)
        logs.value = [...logs.value, { name: file.name, text }]
      } catch (error) {
        problem.value = `${file.name}: ${messageOf(error)}`
        return
      }
    }
  }

  async function analyse(): Promise<void> {
    const asked = revision
    const count = (text: string): number => readQuantity(text.trim(), plainNumber)
    busy.value = true
    try {
      const request = { logs: logs.value, words: count(words.value), wordBits: count(wordBits.value) }
      const answer = await backend().beamLog(request)
      if (asked === revision) [result.value, problem.value] = [answer, undefined]
    } catch (error) {
      if (asked === revision) problem.value = messageOf(error)
    } finally {
      busy.value = false
    }
  }

  function apply(): void {
    const { clusters, source } = result.value!.part!
    const written = form.written(['part', 'source'])
    const before =
      typeof written === 'string' ? written.replace(/ ?Clusters from [^.]* beam logs?\..*$/, '') : ''
    const edits: Edit[] = [
      [['part', 'clusters'], clusters.map((cluster) => new Document().createNode(cluster, { flow: true }))],
    ]
    // A preset's own source already names the keys that the scenario sets.
    if (written || !form.effective(['part', 'source']))
      edits.push([['part', 'source'], `${before} ${source}`.trim()])
    if (dropsInterleave.value) edits.push([['memory', 'interleave'], 1])
    const refusal = scenario.editIfValid(...edits)
    problem.value = refusal && `Not applied. ${refusal}`
    appliedTo.value = refusal ? undefined : scenario.text
  }

  return {
    logs,
    words,
    wordBits,
    result,
    problem,
    busy,
    ready,
    applied,
    dropsInterleave,
    overriding,
    add,
    analyse,
    apply,
  }
})
