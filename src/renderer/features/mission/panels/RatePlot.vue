<script setup lang="ts">
import { computed } from 'vue'
import type { Plot } from '@shared/present/plots/plot'
import { upsetRatePlots } from '@shared/present/plots/upset-rate'
import PlotCard from '@renderer/components/PlotCard.vue'
import { useScenarioStore } from '@renderer/state/scenario'

const scenario = useScenarioStore()
/** The last plots stay while a value is half typed, so that the page does not jump. */
const plots = computed<Plot[]>((before = []) => {
  const { parsed } = scenario
  if (!parsed) return before
  return parsed.part.upsetRate || parsed.checkPart?.upsetRate ? upsetRatePlots(parsed) : []
})
</script>

<template>
  <div class="rates">
    <p v-if="!scenario.parsed" class="muted">
      The plot of the rate waits until the scenario's problems are fixed.
    </p>
    <p v-else-if="plots.length === 0" class="muted">The part has no upset rate to plot.</p>
    <PlotCard v-for="(plot, index) in plots" :key="index" :plot="plot" />
  </div>
</template>

<style scoped>
.rates {
  display: grid;
  gap: 8px;
}
</style>
