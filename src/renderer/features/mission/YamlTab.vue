<script setup lang="ts">
import { inject, onBeforeUnmount, onMounted, useTemplateRef, watchEffect } from 'vue'
import { useFormStore } from '@renderer/forms/store'
import { useScenarioStore } from '@renderer/state/scenario'
import { OPEN_FILES } from '@renderer/state/view'
import { createEditor, markProblems, selectLine, showText } from './yaml-editor'

const scenario = useScenarioStore()
const form = useFormStore()
const openFiles = inject(OPEN_FILES)!
const host = useTemplateRef('host')

onMounted(() => {
  const view = createEditor(host.value!, scenario.text, (text) => (scenario.text = text))
  onBeforeUnmount(() => view.destroy())
  watchEffect(() => {
    showText(view, scenario.text)
    markProblems(view, scenario.problems)
    if (form.wantedLine !== undefined) selectLine(view, form.wantedLine)
    form.wantedLine = undefined
  })
})

/** A dropped file opens here as it does anywhere. CodeMirror would paste its text, unless the drop is taken. */
function onDrop(event: DragEvent): void {
  if (!event.dataTransfer?.files.length) return
  event.preventDefault()
  void openFiles([...event.dataTransfer.files])
}
</script>

<template>
  <div ref="host" class="editor" @drop.capture="onDrop" />
</template>

<style scoped>
.editor {
  flex: 1;
  min-height: 0;
}
</style>
