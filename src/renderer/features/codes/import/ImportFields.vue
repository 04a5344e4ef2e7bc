<script setup lang="ts">
import { computed } from 'vue'
import { languageOf } from '@shared/codes/importers/evaluate/tokens'
import SelectField from '@renderer/forms/SelectField.vue'
import TextField from '@renderer/forms/TextField.vue'
import { useCodeImportStore } from './store'

const ORDERS: Record<string, string> = {
  '': 'Bit 0 on the left; in masks, right',
  'lsb-first': 'Bit 0 on the left',
  'msb-first': 'Bit 0 on the right',
}
const SPLITS: Record<string, string> = {
  '': 'Masks are whole',
  'high-first': 'high-first: upper piece first',
  'low-first': 'low-first: lower piece first',
}
const FLAGS: Record<string, string> = {
  '': 'Default',
  unmatched: 'unmatched: all not corrected',
  even: 'even: syndromes of even weight',
}

const matrix = useCodeImportStore()
const { fields } = matrix
const language = computed(() => languageOf(matrix.text))
</script>

<template>
  <!-- The labels hold the names of the options, which the report and its errors use. -->
  <div>
    <TextField v-model="fields.name" label="Name" placeholder="what results call the code" />
    <TextField v-model="fields.confirm" label="Confirm" placeholder="data:check bits, as 0x1234:0x2b" />
    <template v-if="language === 'verilog' || language === 'c' || fields.module || fields.parameters">
      <TextField v-model="fields.module" label="Module" placeholder="the encoder, or its C function" />
      <TextField v-model="fields.parameters" label="Parameters" placeholder="such as Width=32+Odd=1" />
    </template>
    <SelectField v-if="!language || fields.split" v-model="fields.split" label="Split" :choices="SPLITS" />
    <SelectField v-model="fields.order" label="Bit order" :choices="ORDERS" />
    <TextField v-model="fields.checks" label="Checks" placeholder="their places, such as 0+1+3+7" />
    <TextField v-model="fields.inverted" label="Inverted" placeholder="check bits, such as 33+35+37" />
    <TextField
      v-model="fields.n"
      label="Word bits, n"
      placeholder="from the matrix"
      :errors="matrix.errors.n"
    />
    <TextField
      v-model="fields.k"
      label="Data bits, k"
      placeholder="from the matrix"
      :errors="matrix.errors.k"
    />
  </div>
  <div>
    <h3>Decoder</h3>
    <TextField v-model="fields.correct" label="Correct" placeholder="flips1, or such as burst2" />
    <TextField v-model="fields.detect" label="Detect" placeholder="such as flips2" />
    <SelectField v-model="fields.flag" label="Flag" :choices="FLAGS" />
  </div>
</template>
