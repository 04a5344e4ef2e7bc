<script setup lang="ts">
import TabbedViews from '@renderer/components/TabbedViews.vue'
import CompareTab from './compare/CompareTab.vue'
import OptimizeTab from './optimize/OptimizeTab.vue'
import SensitivityTab from './sensitivity/SensitivityTab.vue'
import { useStudiesStore } from './store'
import SweepTab from './sweep/SweepTab.vue'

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
