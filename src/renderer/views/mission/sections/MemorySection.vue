<script setup lang="ts">
import { computed } from 'vue'
import ChoiceSelect from '../../../forms/ChoiceSelect.vue'
import FieldRow from '../../../forms/FieldRow.vue'
import { textOf } from '../../../forms/form-data'
import { nodeAt } from '../../../forms/form-tree'
import KeyForm from '../../../forms/KeyForm.vue'
import { ARRAY_KEYS, DRAM_KEYS } from '../../../forms/technology'
import { useFormStore } from '../../../stores/form'

const PATH = ['memory', 'technology']
const { title, help, choices } = nodeAt(...PATH)

const form = useFormStore()
const technology = computed(() => textOf(form.written(PATH)).toLowerCase() || choices[0])

/** A key of another technology shows only while it is given, so that it can be cleared. */
const keys = computed(() => {
  const foreign = technology.value === 'dram' ? ARRAY_KEYS : DRAM_KEYS
  return nodeAt('memory')
    .children.map(({ key }) => key)
    .filter((key) => key !== 'technology')
    .filter((key) => !foreign.includes(key) || form.written(['memory', key]) !== undefined)
})
</script>

<template>
  <FieldRow v-slot="{ control }" :label="title" :help="help" :errors="form.errorsAt(PATH)">
    <ChoiceSelect
      v-bind="control"
      :data-key="PATH.join('.')"
      :value="technology"
      :choices="choices.map((word) => [word, word.toUpperCase()] as const)"
      @edit="form.setTechnology"
    />
  </FieldRow>
  <KeyForm v-for="key in keys" :key="key" :path="['memory', key]" />
</template>
