<script setup lang="ts">
defineProps<{ check?: boolean; flipped?: boolean; erased?: boolean; changed?: boolean; wrong?: boolean }>()
</script>

<template>
  <span class="bit" :class="{ check, flipped, erased, changed, wrong }"><slot /></span>
</template>

<style scoped>
.bit {
  position: relative;
  display: inline-grid;
  flex: none;
  place-items: center;
  width: var(--cell, 22px);
  height: var(--cell, 22px);
  border: 1px solid var(--control-border);
  border-radius: 2px;
  background: var(--surface);
  color: var(--text);
  font: 12px/1 var(--font-code);
  user-select: none;
}
.check {
  border-radius: 50%;
  background: var(--array);
}
.flipped {
  background: var(--text);
  color: var(--surface);
  font-weight: 700;
}
.erased::before {
  content: '?';
  position: absolute;
  top: -5px;
  right: -3px;
  z-index: 1;
  padding: 0 2px;
  border-radius: 5px;
  background: var(--warning);
  color: var(--surface);
  font: 700 10px/11px var(--font);
}
.changed {
  border-color: var(--surface);
  box-shadow: 0 0 0 2px var(--accent);
}
.wrong::after {
  content: '';
  position: absolute;
  bottom: -8px;
  border: 5px solid transparent;
  border-top: 0;
  border-bottom: 6px solid var(--sdc);
}
</style>
