<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '@shared/base/numbers/format'
import { NOT_MEASURED } from '@shared/studies/codes/hardware'
import type { ComparedCode } from '@shared/studies/codes/result'
import { useCodeCostStore } from '../state/costs'

const props = defineProps<{ code: ComparedCode }>()

const costs = useCodeCostStore()
const absence = computed(() => {
  const { spec, cost } = props.code
  if (costs.queue.includes(spec)) return { text: spec === costs.current ? 'measuring…' : 'waiting…' }
  if (costs.failures.has(spec)) return { text: 'failed', why: costs.failures.get(spec) }
  return cost
    ? { text: NOT_MEASURED, why: cost.notMeasured }
    : { text: 'not yet', why: 'Choose Measure gates.' }
})
</script>

<template>
  <template v-if="code.cost?.synthesis">
    <td>{{ formatCount(code.cost.synthesis.decoder.gates) }}</td>
    <td>{{ code.cost.synthesis.decoder.depth }}</td>
  </template>
  <td v-else colspan="2" class="muted" :title="absence.why">{{ absence.text }}</td>
</template>
