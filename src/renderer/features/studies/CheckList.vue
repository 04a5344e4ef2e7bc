<script setup lang="ts">
import { computed } from 'vue'

const props = defineProps<{
  label: string
  help: string
  /** Each a value, its label, and more about it. */
  choices: (readonly [string, string, string?])[]
  /** One choice to a line. */
  wide?: boolean
}>()
const chosen = defineModel<string[]>({ required: true })

/** A file may have chosen more than is on offer. */
const all = computed(() => [
  ...props.choices,
  ...chosen.value
    .filter((value) => !props.choices.some(([known]) => known === value))
    .map((value) => [value, value]),
])
</script>

<template>
  <fieldset>
    <legend>{{ label }}</legend>
    <p class="help">{{ help }}</p>
    <div :class="{ wide }">
      <label class="row" v-for="[value, name, title] in all" :key="value" :title>
        <input v-model="chosen" type="checkbox" :value />{{ name }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0;
  font-weight: 600;
}
div {
  display: grid;
  grid-template-columns: 1fr 1fr;
  margin-top: 2px;
}
.wide {
  grid-template-columns: 1fr;
}
label {
  gap: 6px;
  min-height: 24px;
}
input {
  margin: 0;
}
</style>
