<script setup lang="ts">
import { countOf } from '@shared/base/numbers/format'

/** Notes come most decisive first, so those past `most` can be folded away. */
const { notes, most = Infinity } = defineProps<{ notes: string[]; most?: number }>()
</script>

<template>
  <div v-if="notes.length > 0" class="notes">
    <ul aria-label="Notes">
      <li v-for="note in notes.slice(0, most)" :key="note">{{ note }}</li>
    </ul>
    <details v-if="notes.length > most">
      <summary>{{ countOf(notes.length - most, 'more note') }}</summary>
      <ul aria-label="More notes">
        <li v-for="note in notes.slice(most)" :key="note">{{ note }}</li>
      </ul>
    </details>
  </div>
</template>

<style scoped>
.notes {
  margin-top: 6px;
  border-left: 3px solid var(--warning);
}
ul {
  padding: 0 0 0 26px;
}
summary {
  padding-left: 12px;
}
</style>
