<script setup lang="ts">
import { computed } from 'vue'
import AnswerSheet from '@renderer/components/AnswerSheet.vue'
import type { Figure } from '@shared/present/exhibits/presentation'
import { present } from '@shared/studies/present'
import type { StudyResult } from '@shared/studies/result'
import type { Drawing } from '@renderer/charts/drawing'
import { heatMapDrawing } from '@renderer/charts/heat-map-drawing'
import { plotDrawing } from '@renderer/charts/plot-drawing'
import { tornadoDrawing } from '@renderer/charts/tornado-drawing'
import ChartCard from '@renderer/components/ChartCard.vue'
import StudyTable from './StudyTable.vue'

const props = defineProps<{ result: StudyResult }>()

const shown = computed(() => present(props.result))
const exhibits = computed(() =>
  shown.value.exhibits.map((exhibit) => (exhibit.kind === 'table' ? { table: exhibit } : chartOf(exhibit))),
)

/** In pixels. Charts of rows grow with them. */
function chartOf(figure: Figure): { drawing: Drawing; height: number } {
  if (figure.kind === 'plot') return { drawing: plotDrawing(figure.plot), height: 280 }
  if (figure.kind === 'tornado')
    return { drawing: tornadoDrawing(figure.tornado), height: 100 + 40 * figure.tornado.bars.length }
  const rows = figure.heatMap.y.categories.length
  return { drawing: heatMapDrawing(figure.heatMap), height: Math.min(480, Math.max(240, 70 + 30 * rows)) }
}
</script>

<template>
  <AnswerSheet :title="shown.title" :conclusion="shown.conclusion" :notes="shown.notes">
    <template v-for="(exhibit, index) in exhibits" :key="index">
      <StudyTable v-if="'table' in exhibit" :table="exhibit.table" :result />
      <ChartCard v-else :drawing="exhibit.drawing" :style="{ '--chart-height': `${exhibit.height}px` }" />
    </template>
  </AnswerSheet>
</template>
