<script setup lang="ts">
import ScenarioPanel from './ScenarioPanel.vue'
import LiveEstimate from './LiveEstimate.vue'
import RatePlot from './panels/RatePlot.vue'
</script>

<template>
  <div class="mission">
    <ScenarioPanel />
    <div class="answers">
      <LiveEstimate />
      <RatePlot />
    </div>
  </div>
</template>

<style scoped>
.mission {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(340px, 32%, 620px);
  gap: 10px;
  min-height: 0;
}
.answers {
  display: flex;
  flex-direction: column;
  gap: 10px;
  overflow: auto;
}
</style>
