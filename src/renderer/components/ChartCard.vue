<script setup lang="ts">
import { computed, ref, useTemplateRef, watchPostEffect } from 'vue'
import type { Drawing } from '@renderer/charts/drawing'
import { pngOf } from '@renderer/charts/png'
import { Chart } from '@renderer/charts/register'
import { download } from '@renderer/platform/download'
import { useThemeStore } from '@renderer/state/theme'

const props = defineProps<{ drawing: Drawing }>()

const theme = useThemeStore()
const canvas = useTemplateRef('canvas')
/** The point whose tooltip the keyboard has opened. */
const cursor = ref<{ datasetIndex: number; index: number }>()
let chart: Chart | undefined

const spoken = computed(
  () => cursor.value && props.drawing.tooltip(cursor.value.datasetIndex, cursor.value.index).join('. '),
)
const fileStem = computed(() => props.drawing.title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-'))

watchPostEffect((onCleanup) => {
  if (!canvas.value) return
  chart = new Chart(canvas.value, props.drawing.config(theme.palette))
  onCleanup(() => {
    chart?.destroy()
    // A focused canvas still fires `blur` as it is removed.
    chart = undefined
  })
})

function pointAt(point?: { datasetIndex: number; index: number }): void {
  cursor.value = point
  const active = point ? [{ ...point }] : []
  chart?.setActiveElements(active)
  chart?.tooltip?.setActiveElements(active, { x: 0, y: 0 })
  chart?.update()
}

function moveCursor(bySeries: number, byPoints: number): void {
  const { lengths } = props.drawing
  const datasetIndex = ((cursor.value?.datasetIndex ?? 0) + bySeries + lengths.length) % lengths.length
  const last = (lengths[datasetIndex] ?? 0) - 1
  if (last < 0) return
  pointAt({
    datasetIndex,
    index: cursor.value ? Math.min(last, Math.max(0, cursor.value.index + byPoints)) : last,
  })
}

async function savePng(): Promise<void> {
  const { clientWidth, clientHeight } = canvas.value!
  download(
    `${fileStem.value}.png`,
    await pngOf(props.drawing, theme.palette, clientWidth, clientHeight),
    'image/png',
  )
}
</script>

<template>
  <section class="card plot">
    <div class="row">
      <h3 class="truncate" :title="drawing.title">{{ drawing.title }}</h3>
      <div class="row push">
        <slot name="controls" />
        <button class="quiet" :aria-label="`Save as PNG: ${drawing.title}`" @click="savePng">PNG</button>
        <button
          class="quiet"
          :aria-label="`Save as CSV: ${drawing.title}`"
          @click="download(`${fileStem}.csv`, drawing.csv(), 'text/csv')"
        >
          CSV
        </button>
      </div>
    </div>
    <div class="chart">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="`${drawing.title}. The arrow keys read its points.`"
        tabindex="0"
        @keydown.left.prevent="moveCursor(0, -1)"
        @keydown.right.prevent="moveCursor(0, 1)"
        @keydown.up.prevent="moveCursor(-1, 0)"
        @keydown.down.prevent="moveCursor(1, 0)"
        @blur="pointAt()"
      />
      <p class="spoken" aria-live="polite">{{ spoken }}</p>
    </div>
    <p v-if="drawing.key" class="muted key">{{ drawing.key }}</p>
    <slot />
  </section>
</template>

<style scoped>
.plot {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
  padding: 8px 12px;
}
.key {
  font-size: 12px;
}
.push {
  gap: 4px;
}
.chart {
  position: relative;
  flex: 1;
  min-height: var(--chart-height, 200px);
}
canvas {
  position: absolute;
}
</style>
