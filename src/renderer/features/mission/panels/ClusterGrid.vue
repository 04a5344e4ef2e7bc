<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { range } from '@shared/base/math/combinations'
import { LIMITS } from '@shared/base/yaml/limits'
import { flipsByWord } from '@shared/memory/cluster-hits'
import type { Plane } from '@shared/memory/plane'
import { type Cells, extentOf } from './clusters'

const LEAST_SIZE = [5, 12]
const MOVES: Record<string, number[]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

const props = defineProps<{ cells: Cells; plane?: Plane }>()
defineEmits<{ toggle: [row: number, column: number] }>()

const grid = useTemplateRef('grid')
const cursor = ref([0, 0])
/** One spare row and column let the shape grow. */
const size = computed(() =>
  extentOf(props.cells).map((side, axis) =>
    Math.min(LIMITS.clusterSide, Math.max(side + 1, LEAST_SIZE[axis])),
  ),
)
const within = (place: number[]): number[] =>
  place.map((at, axis) => Math.max(0, Math.min(size.value[axis] - 1, at)))
const rows = computed(() => {
  const flipped = new Set(props.cells.map(String))
  const flips = props.plane && flipsByWord(props.plane, props.cells)
  return range(size.value[0]).map((row) =>
    range(size.value[1]).map((column) => {
      const word = props.plane?.wordAt(row, column) ?? -1
      const label = `Row ${row + 1}, column ${column + 1}${word < 0 ? '' : `, word ${word}`}`
      const reachable = String(within(cursor.value)) === `${row},${column}`
      return { word, label, reachable, flipped: flipped.has(`${row},${column}`), hit: flips?.has(word) }
    }),
  )
})

function move(event: KeyboardEvent): void {
  const step = MOVES[event.key]
  if (!step) return
  event.preventDefault()
  const [row, column] = within(cursor.value.map((at, axis) => at + step[axis]))
  grid.value?.querySelectorAll('button')[row * size.value[1] + column].focus()
}
</script>

<template>
  <div
    ref="grid"
    class="cells"
    role="group"
    aria-label="Cells of the shape. Arrow keys move, and Space flips."
    @keydown="move"
  >
    <div v-for="(line, row) in rows" :key="row" class="line">
      <button
        v-for="(cell, column) in line"
        :key="column"
        type="button"
        :class="{ hit: cell.hit }"
        :aria-label="cell.label"
        :aria-pressed="cell.flipped"
        :tabindex="cell.reachable ? 0 : -1"
        @focus="cursor = [row, column]"
        @click="$emit('toggle', row, column)"
      >
        {{ cell.word < 0 ? '' : cell.word }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.cells {
  display: grid;
  gap: 2px;
  max-height: 320px;
  padding: 3px;
  overflow: auto;
}
.line {
  display: flex;
  gap: 2px;
}
button {
  flex: 1 0 28px;
  max-width: 40px;
  height: 26px;
  padding: 0;
  overflow: hidden;
  border-color: transparent;
  border-radius: 3px;
  background: var(--sunken);
  color: var(--muted);
  font-size: 11px;
}
button.hit {
  border-color: var(--upset);
  color: var(--text);
}
button[aria-pressed='true'],
button[aria-pressed='true']:hover:enabled {
  border-color: var(--text);
  background: var(--warning);
  color: var(--surface);
  font-weight: 700;
}
</style>
