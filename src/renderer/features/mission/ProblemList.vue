<script setup lang="ts">
import { describeProblem, type Problem } from '@shared/base/errors/input-error'
import { useScenarioStore } from '@renderer/state/scenario'

defineEmits<{ show: [problem: Problem] }>()

const scenario = useScenarioStore()
</script>

<template>
  <div class="problems" aria-live="polite">
    <ul class="bare" v-if="scenario.problems.length > 0" aria-label="Problems">
      <li v-for="(problem, index) in scenario.problems" :key="index">
        <button class="entry problem" @click="$emit('show', problem)">
          {{ describeProblem({ ...problem, file: undefined }) }}
        </button>
      </li>
    </ul>
    <p v-else class="muted">No problems</p>
  </div>
</template>

<style scoped>
.problems {
  flex: none;
  max-height: 25%;
  overflow: auto;
  border-top: 1px solid var(--border);
  font-size: 12px;
}
p,
button {
  padding: 4px 14px;
}
button {
  border: 0;
  border-radius: 0;
  outline-offset: -2px;
  overflow-wrap: anywhere;
}
</style>
