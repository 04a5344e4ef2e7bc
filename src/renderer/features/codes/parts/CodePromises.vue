<script setup lang="ts">
defineProps<{ guarantees: string[]; cautions?: string[] }>()
</script>

<template>
  <p v-for="caution in cautions" :key="caution" class="caution"><strong>Caution.</strong> {{ caution }}</p>
  <ul v-if="guarantees.length > 0" aria-label="Guarantees">
    <li v-for="(guarantee, index) in guarantees" :key="index">Always {{ guarantee }}.</li>
  </ul>
  <p v-else>This code guarantees nothing.</p>
</template>

<style scoped>
.caution {
  padding: 4px 8px;
  border-left: 3px solid var(--warning);
  background: var(--warning-surface);
}
</style>
