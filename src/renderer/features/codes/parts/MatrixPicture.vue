<script setup lang="ts">
import { computed } from 'vue'
import { formatCount } from '@shared/base/numbers/format'
import { createCode } from '@shared/codes/catalogue/registry'
import { rowWeights } from '@shared/codes/linear/gate-count'
import type { SyndromeCodec } from '@shared/codes/linear/syndrome-codec'
import { CELL, matrixBands } from './matrix-bands'

/** Of a designed or imported code, which always has a matrix. */
const props = defineProps<{ spec: string }>()

const MARGIN = { left: 20, top: 16, right: 12 }

const matrix = computed(() => (createCode(props.spec).codec as SyndromeCodec).matrix)
const rows = computed(() => matrix.value.checkPositions.length)
const bands = computed(() => matrixBands(matrix.value))
const width = computed(() => MARGIN.left + bands.value[0].columns * CELL + MARGIN.right)
const caption = computed(() => {
  const weights = rowWeights(matrix.value)
  const ones = formatCount(weights.reduce((sum, weight) => sum + weight))
  return `${rows.value} × ${formatCount(matrix.value.columns.length)}, with ${ones} ones, at most ${formatCount(Math.max(...weights))} in a row`
})
</script>

<template>
  <section class="card padded">
    <div class="row">
      <h3>Parity-check matrix</h3>
      <span class="muted">{{ caption }}</span>
      <span class="push muted key"><i class="data" /> 1, data bit <i class="check" /> 1, check bit</span>
    </div>
    <div role="img" :aria-label="`Parity-check matrix, ${caption}`">
      <svg
        v-for="band in bands"
        :key="band.ticks[0].bit"
        :viewBox="`${-MARGIN.left} ${-MARGIN.top} ${width} ${MARGIN.top + rows * CELL + 2}`"
        :width
      >
        <text v-for="{ bit, x } in band.ticks" :key="bit" :x y="-4">{{ bit }}</text>
        <text v-for="row in rows" :key="row" x="-5" :y="row * CELL - 3" text-anchor="end">{{ row - 1 }}</text>
        <path v-for="(d, kind) in band.paths" :key="kind" :class="kind" :d />
      </svg>
    </div>
  </section>
</template>

<style scoped>
svg {
  display: block;
  max-width: 100%;
  margin-top: 4px;
}
text {
  fill: var(--muted);
  font-size: 10px;
}
.zero {
  fill: var(--array);
}
.data {
  background: var(--series-1);
  fill: var(--series-1);
}
.check {
  background: var(--series-2);
  fill: var(--series-2);
}
.key {
  font-size: 12px;
  white-space: nowrap;
}
i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-left: 8px;
}
</style>
