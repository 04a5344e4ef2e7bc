<script setup lang="ts">
import ScenarioPanel from './ScenarioPanel.vue'
import LiveEstimate from './LiveEstimate.vue'
import RatePlot from './panels/RatePlot.vue'
</script>

<template>
  <div class="panes mission">
    <ScenarioPanel />
    <div class="column answers">
      <LiveEstimate />
      <RatePlot />
    </div>
  </div>
</template>

<style scoped>
.mission {
  grid-template-columns: minmax(0, 1fr) clamp(340px, 32%, 620px);
}
.answers {
  gap: 10px;
  overflow: auto;
}
</style>
