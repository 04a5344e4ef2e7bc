<script setup lang="ts">
import { computed } from 'vue'
import { formatNumber } from '@shared/base/numbers/format'
import { useFormStore } from '@renderer/forms/store'
import { useScenarioStore } from '@renderer/state/scenario'
import { STATED_RATE_KEYS, useSpectrumDraftStore } from './spectrum-draft'

/** `applied` tells of the last try, and holds while the scenario has its `text`. */
defineProps<{ ready: boolean; applied?: { problem?: string; text: string } }>()
defineEmits<{ apply: [] }>()

const draft = useSpectrumDraftStore()
const scenario = useScenarioStore()
const form = useFormStore()
const statesRate = computed(() => STATED_RATE_KEYS.some((key) => form.written(['part', key])))
</script>

<template>
  <div class="row">
    <label v-if="statesRate" class="row"
      ><input v-model="draft.replace" type="checkbox" />In place of the stated rate</label
    >
    <button type="button" class="primary push" :disabled="!ready" @click="$emit('apply')"><slot /></button>
  </div>
  <template v-if="applied?.text === scenario.text">
    <p v-if="applied.problem" class="problem" role="alert">Not applied. {{ applied.problem }}</p>
    <p v-else role="status">
      Applied.
      <template v-if="scenario.parsed"
        >In all, the part now has
        {{ formatNumber(24 * scenario.parsed.part.upsetRate) }} upsets/bit/day.</template
      >
    </p>
  </template>
</template>
