<script setup lang="ts">
import { CELL_STATES } from '@shared/results/frame'
import { MARK_LINE, MARKS } from './drawing/marks'
import { MIN_DRAWN_CELL, shortSide } from './drawing/viewport'
import { useMapStore } from './view-store'

const map = useMapStore()
</script>

<template>
  <ul class="row wrap small" aria-label="Legend">
    <li v-for="state in CELL_STATES" :key="state" class="row" :title="MARKS[state].meaning">
      <svg viewBox="-1.4 -1.4 2.8 2.8" aria-hidden="true" :style="{ color: `var(--${state})` }">
        <path :d="MARKS[state].path" :class="{ outlined: !MARKS[state].filled }" :stroke-width="MARK_LINE" />
      </svg>
      {{ MARKS[state].label }}
    </li>
    <li class="row">
      <svg class="scrubber" viewBox="0 0 20 12" aria-hidden="true"><path d="M20 1l-6 4H0v2h14l6 4z" /></svg>
      Scrubber
    </li>
    <li class="row"><span class="cell selected" />Selected word</li>
    <template v-if="shortSide(map.view) >= MIN_DRAWN_CELL">
      <li class="row"><span class="cell" />Data bit</li>
      <li class="row"><span class="cell check" />Check bit</li>
    </template>
    <li v-else class="muted">Marks are not to scale</li>
  </ul>
</template>

<style scoped>
ul {
  gap: 2px 14px;
  padding: 4px 12px 8px;
  list-style: none;
}
li {
  gap: 5px;
}
svg {
  height: 12px;
  fill: currentColor;
}
.scrubber {
  color: var(--accent);
}
.outlined {
  fill: none;
  stroke: currentColor;
}
.cell {
  width: 12px;
  height: 12px;
  background: var(--array);
}
.check {
  background: var(--check-cell);
}
.selected {
  border: 2px solid var(--accent);
}
</style>
