<script setup lang="ts">
import TabbedViews from '@renderer/components/TabbedViews.vue'
import CompareTab from './CompareTab.vue'
import OptimizeTab from './OptimizeTab.vue'
import SensitivityTab from './SensitivityTab.vue'
import { useStudiesStore } from './store'
import SweepTab from './SweepTab.vue'

const TABS = [
  { id: 'compare', title: 'Compare', component: CompareTab },
  { id: 'sweep', title: 'Sweep', component: SweepTab },
  { id: 'optimize', title: 'Optimize', component: OptimizeTab },
  { id: 'sensitivity', title: 'Sensitivity', component: SensitivityTab },
]

const studies = useStudiesStore()
</script>

<template>
  <h2 class="spoken">Studies</h2>
  <TabbedViews v-model="studies.kind" class="inner-tabs" label="Studies" :views="TABS" />
</template>
