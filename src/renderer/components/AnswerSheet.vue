<script setup lang="ts">
import type { Conclusion } from '@shared/present/exhibits/presentation'

defineProps<{ title: string; conclusion?: Conclusion; notes?: string[] }>()

const unbroken = (text: string): string => text.replaceAll(' × 10', '\u00a0×\u00a010')
</script>

<template>
  <div class="result" tabindex="0" role="group" :aria-label="title">
    <div v-if="conclusion" class="card padded conclusion" :class="conclusion.tone">
      <div class="row">
        <h3>{{ conclusion.label }}</h3>
        <span class="muted push truncate">{{ title }}</span>
      </div>
      <p>{{ unbroken(conclusion.text) }}</p>
      <slot name="actions" />
    </div>
    <slot />
    <section v-if="notes?.length" class="card padded notes">
      <h3>Notes</h3>
      <ul>
        <li v-for="note in notes" :key="note">{{ unbroken(note) }}</li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.result {
  position: relative;
  display: grid;
  grid-auto-rows: max-content;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  overflow: auto;
  outline-offset: 0;
}
.conclusion,
.notes {
  overflow-wrap: anywhere;
}
.conclusion {
  border-left: 3px solid var(--tone, var(--accent));
  white-space: pre-line;
}
.conclusion h3 {
  color: var(--tone, inherit);
  font-size: 15px;
}
.good {
  --tone: var(--good);
}
.bad {
  --tone: var(--danger);
}
.doubtful {
  --tone: var(--warning);
}
</style>
