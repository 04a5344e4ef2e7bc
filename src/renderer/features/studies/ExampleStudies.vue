<script setup lang="ts">
import { useStudiesStore } from './store'

defineProps<{ question: string }>()

const studies = useStudiesStore()
</script>

<template>
  <div class="examples">
    <h3>{{ question }}</h3>
    <p class="muted">Fill in the form and run the study, or start from an example.</p>
    <p v-if="studies.examples.length === 0" class="muted">The examples are being read…</p>
    <button
      v-for="example in studies.examples"
      :key="example.id"
      class="entry"
      @click="studies.runExample(example)"
    >
      <strong>{{ example.name }}</strong>
      <span class="muted kind">{{ example.study.kind }}</span>
      <span class="muted description">{{ example.description }}</span>
    </button>
  </div>
</template>

<style scoped>
.examples {
  display: grid;
  align-content: start;
  gap: 8px;
  padding: 20px max(4px, 50% - 340px);
  overflow: auto;
}
h3 {
  font-size: 17px;
}
p {
  margin: -4px 0 6px;
}
button {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 2px;
  padding: 10px 14px;
  border-color: var(--border);
}
strong {
  color: var(--accent);
}
.kind {
  font-size: 12px;
  text-transform: capitalize;
}
.description {
  grid-column: 1 / -1;
}
</style>
