<script setup lang="ts">
const emit = defineEmits<{ enter: [] }>()

function onEnter({ target }: KeyboardEvent): void {
  if (target instanceof HTMLInputElement && target.type === 'text' && !target.closest('dialog, form'))
    emit('enter')
}
</script>

<template>
  <div class="panes">
    <section class="card column" aria-label="The question" @keydown.enter.exact="onEnter">
      <div class="column fields"><slot name="fields" /></div>
      <div v-if="$slots.actions" class="row padded actions"><slot name="actions" /></div>
    </section>
    <section class="column answer" aria-label="The answer"><slot /></section>
  </div>
</template>

<style scoped>
.panes {
  grid-template-columns: var(--form-width, clamp(320px, 24vw, 400px)) minmax(0, 1fr);
  gap: 12px;
}
.answer {
  gap: 8px;
}
.fields {
  position: relative;
  flex: 1;
  gap: 12px;
  padding: 10px 12px;
  overflow: auto;
}
.actions {
  border-top: 1px solid var(--border);
}
.fields :deep(summary) {
  font-weight: 600;
  cursor: pointer;
}
</style>
