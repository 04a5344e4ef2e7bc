<script setup lang="ts">
import { countOf, formatPercent } from '@shared/base/numbers/format'
import type { Cluster } from '@shared/memory/plane'
import { type Cells, extentOf } from './clusters'

defineProps<{ clusters: Cluster[]; weights: string[]; flips: (number | undefined)[] }>()
defineEmits<{ weigh: [index: number, weight: string]; remove: [index: number] }>()
const selected = defineModel<number>({ required: true })

function viewBox(cells: Cells): string {
  const side = Math.max(3, ...extentOf(cells))
  return `0 0 ${side} ${side}`
}
</script>

<template>
  <div class="list">
    <table aria-label="Cluster shapes">
      <thead>
        <tr class="muted">
          <th scope="col">Shape</th>
          <th scope="col">Weight</th>
          <th scope="col">Of strikes</th>
          <th scope="col">Most in a word</th>
          <th scope="col"><span class="spoken">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="({ cells, weight }, index) in clusters"
          :key="index"
          :class="{ chosen: index === selected }"
        >
          <td>
            <label class="row">
              <input v-model="selected" type="radio" name="cluster" :value="index" />
              <svg :viewBox="viewBox(cells)" aria-hidden="true">
                <rect v-for="[y, x] in cells" :key="`${y},${x}`" :x="x" :y="y" width="0.85" height="0.85" />
              </svg>
              <span class="spoken">Shape {{ index + 1 }},</span>
              {{ countOf(cells.length, 'cell') }}
            </label>
          </td>
          <td>
            <input
              type="text"
              :aria-label="`Weight of shape ${index + 1}`"
              :value="weights[index]"
              @change="$emit('weigh', index, ($event.target as HTMLInputElement).value)"
            />
          </td>
          <td>{{ formatPercent(weight) }}</td>
          <td>{{ flips[index] ?? '–' }}</td>
          <td>
            <button
              type="button"
              class="quiet"
              :aria-label="`Remove shape ${index + 1}`"
              :disabled="clusters.length < 2"
              @click="$emit('remove', index)"
            >
              Remove
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.list {
  position: relative;
  max-height: 176px;
  overflow: auto;
}
table {
  width: 100%;
}
th,
td {
  padding: 2px 4px;
  text-align: left;
  white-space: nowrap;
}
th {
  font-size: 12px;
  font-weight: 400;
}
.chosen {
  background: var(--sunken);
}
svg {
  width: 20px;
  height: 20px;
  fill: var(--upset);
}
input[type='text'] {
  width: 76px;
  height: 24px;
}
</style>
