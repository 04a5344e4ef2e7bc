<script setup lang="ts">
import { computed } from 'vue'
import { useStudiesStore } from './store'
import TextField from '@renderer/forms/TextField.vue'

const studies = useStudiesStore()
const tab = computed(() => studies.current)
</script>

<template>
  <details>
    <summary>
      Name and precision
      <span v-if="tab.errors.precision || tab.errors.seed" class="error">with an error</span>
    </summary>
    <TextField v-model="tab.common.name" label="Study name" placeholder="for the report" />
    <TextField v-model="tab.common.description" label="Description" placeholder="optional" />
    <TextField
      v-model="tab.common.precision"
      label="Precision"
      placeholder="default"
      help="Half the width of each interval, such as 2 %."
      :errors="tab.errors.precision"
    />
    <TextField v-model="tab.common.seed" label="Seed" placeholder="1" :errors="tab.errors.seed" />
  </details>
</template>
