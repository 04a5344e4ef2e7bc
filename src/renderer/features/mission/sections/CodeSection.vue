<script setup lang="ts">
import CodePicker from '@renderer/forms/CodePicker.vue'
import { textOf } from '@renderer/forms/form-data'
import { useFormStore } from '@renderer/forms/store'
import { useScenarioStore } from '@renderer/state/scenario'

const form = useFormStore()
const scenario = useScenarioStore()
</script>

<template>
  <CodePicker
    :model-value="textOf(form.written(['code']))"
    :errors="form.errorsAt(['code'])"
    :attachments="scenario.attachments"
    @attach="scenario.attach"
    @update:model-value="form.set(['code'], $event)"
  />
</template>
