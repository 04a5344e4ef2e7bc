<script setup lang="ts">
import { reactive, ref, watch } from 'vue'
import { setKeys } from '@shared/studies/common/set-keys'
import { parseValues } from '@shared/studies/common/values'
import type { Design } from '@shared/studies/compare/schema'
import { messageOf } from '@renderer/state/messages'
import { useScenarioStore } from '@renderer/state/scenario'
import VariationFields from '../VariationFields.vue'

const emit = defineEmits<{ add: [designs: Design[]] }>()

const mission = useScenarioStore()
const entry = reactive({ key: 'scrub.period', values: '' })
const errors = ref<string[]>()

function add(): void {
  const { key } = entry
  try {
    const designs = parseValues(entry.values).map((value) => ({
      label: `${key} = ${value}`,
      scenario: setKeys(mission.source, { [key]: value }),
    }))
    emit('add', designs)
    entry.values = ''
  } catch (error) {
    errors.value = [messageOf(error)]
  }
}

watch(entry, () => (errors.value = undefined))
</script>

<template>
  <details>
    <summary>Variants of the current mission</summary>
    <form @submit.prevent="add">
      <VariationFields
        v-model:chosen="entry.key"
        v-model:values="entry.values"
        :source="mission.source"
        :errors
      />
      <button>Add variants</button>
    </form>
  </details>
</template>

<style scoped>
button {
  margin-top: 4px;
}
</style>
