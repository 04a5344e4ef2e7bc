<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import TextEditor from '@renderer/components/TextEditor.vue'
import { useFormStore } from '@renderer/forms/store'
import { useScenarioStore } from '@renderer/state/scenario'

const scenario = useScenarioStore()
const form = useFormStore()
const editor = useTemplateRef('editor')
const faultyLines = computed(() => new Set(scenario.problems.map(({ line }) => line)))

function showWantedLine(): void {
  if (!editor.value || form.wantedLine === undefined) return
  editor.value.selectLine(form.wantedLine)
  form.wantedLine = undefined
}

onMounted(showWantedLine)
watch(() => form.wantedLine, showWantedLine)
</script>

<template>
  <TextEditor
    ref="editor"
    v-model="scenario.text"
    class="text"
    label="Scenario text"
    :faulty-lines="faultyLines"
  />
</template>

<style scoped>
.text {
  flex: 1;
}
</style>
