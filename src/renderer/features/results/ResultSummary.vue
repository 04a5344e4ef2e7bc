<script setup lang="ts">
import { advice } from '@shared/present/wording/causes'
import { headline } from '@shared/present/wording/result'
import type { RunResult } from '@shared/results/schema'
import RunNotes from '@renderer/components/RunNotes.vue'

defineProps<{ result: RunResult }>()
</script>

<template>
  <div>
    <h2>{{ headline(result) }}</h2>
    <p class="muted">{{ advice(result) }}</p>
    <RunNotes :notes="result.notes" />
  </div>
</template>

<style scoped>
h2 {
  margin-bottom: 2px;
  font-size: 17px;
  line-height: 1.35;
}
</style>
