<script setup lang="ts">
import { computed } from 'vue'
import { figures } from '@shared/present/wording/result'
import type { RunResult } from '@shared/results/schema'
import TextTable from './TextTable.vue'

const props = defineProps<{ result: RunResult }>()
const rows = computed(() => [
  ['Figure', 'Estimate', '95 % interval', 'Meaning'],
  ...figures(props.result).map(({ label, value, interval, meaning }) => [label, value, interval, meaning]),
])
</script>

<template>
  <TextTable label="Figures" :rows="rows" />
</template>

<style scoped>
:deep(table) {
  height: 100%;
}
:deep(td:first-of-type) {
  font-weight: 600;
}
:deep(td:last-of-type) {
  color: var(--muted);
  font-size: 12px;
}
</style>
