<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import { type Plot, plotCsv } from '@shared/present/plots/plot'
import { chartConfig, tooltipOf } from '@renderer/charts/chart-config'
import { PNG_SCALE, type Snapshot } from '@renderer/charts/png'
import { Chart } from '@renderer/charts/register'
import { useThemeStore } from '@renderer/state/theme'
import ChartCard from './ChartCard.vue'

const props = defineProps<{ plot: Plot }>()

const theme = useThemeStore()
const canvas = useTemplateRef('canvas')
const cursor = ref<{ row: number; index: number }>()
let chart: Chart<'line' | 'bar', unknown> | undefined

const tooltips = computed(() =>
  props.plot.series.map(({ points }, set) => points.map((_, index) => tooltipOf(props.plot, set, index))),
)
const note = computed(() =>
  props.plot.series.some(({ points }) => points.some(({ bound }) => bound))
    ? 'A hollow arrowhead is only a bound: the true value lies where it points.'
    : undefined,
)

watchPostEffect((onCleanup) => {
  if (!canvas.value) return
  chart = new Chart(canvas.value, chartConfig(props.plot, theme.palette))
  onCleanup(() => {
    chart?.destroy()
    // A focused canvas still loses the focus as it is removed.
    chart = undefined
  })
})

watch(cursor, (point) => {
  const active = point ? [{ datasetIndex: point.row, index: point.index }] : []
  chart?.setActiveElements(active)
  chart?.tooltip?.setActiveElements(active, { x: 0, y: 0 })
  chart?.update()
})

function snapshot(): Snapshot {
  const { clientWidth: width, clientHeight: height } = canvas.value!
  const config = chartConfig(props.plot, theme.palette)
  const sharp = new Chart(Object.assign(document.createElement('canvas'), { width, height }), {
    ...config,
    options: { ...config.options, responsive: false, devicePixelRatio: PNG_SCALE },
  })
  // Destroying a chart clears its canvas.
  const image = new OffscreenCanvas(sharp.canvas.width, sharp.canvas.height)
  image.getContext('2d')!.drawImage(sharp.canvas, 0, 0)
  sharp.destroy()
  return { image, width, height }
}
</script>

<template>
  <ChartCard v-model:cursor="cursor" :title="plot.title" :tooltips :note :snapshot :csv="() => plotCsv(plot)">
    <template #controls><slot name="controls" /></template>
    <template #chart="{ label }"
      ><canvas ref="canvas" role="img" :aria-label="label" tabindex="0"
    /></template>
    <slot />
  </ChartCard>
</template>

<style scoped>
canvas {
  position: absolute;
}
</style>
