<script setup lang="ts">
import { computed } from 'vue'
import type { Plot } from '@shared/present/plots/plot'
import { plotDrawing } from '@renderer/charts/plot-drawing'
import ChartCard from './ChartCard.vue'

const props = defineProps<{ plot: Plot }>()
const drawing = computed(() => plotDrawing(props.plot))
</script>

<template>
  <ChartCard :drawing>
    <template #controls><slot name="controls" /></template>
    <slot />
  </ChartCard>
</template>
