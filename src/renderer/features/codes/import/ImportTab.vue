<script setup lang="ts">
import { inject, useTemplateRef } from 'vue'
import FormAndAnswer from '@renderer/components/FormAndAnswer.vue'
import ImportAnswer from './ImportAnswer.vue'
import { describeProblem } from '@shared/base/errors/input-error'
import FileButton from '@renderer/components/FileButton.vue'
import NoticeBar from '@renderer/components/NoticeBar.vue'
import { hasDocument } from '@renderer/state/read-files'
import { OPEN_FILES } from '@renderer/state/view'
import ImportFields from './ImportFields.vue'
import { useCodeImportStore } from './store'

const EXAMPLE = 'Paste H here, or drop a file:\n\n1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1'

const matrix = useCodeImportStore()
const openFiles = inject(OPEN_FILES)!
const box = useTemplateRef('box')

/** Dragged text is left to the fields. */
function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  if (event.type === 'drop') void take([...event.dataTransfer.files])
}

/** A scenario, a study or a result opens here as it does anywhere. */
async function take(files: File[]): Promise<void> {
  if (await hasDocument(files)) await openFiles(files)
  else if (files.length > 0) await matrix.open(files[0])
}

function showLine(line: number): void {
  const area = box.value!
  const lines = area.value.split('\n')
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0)
  area.focus()
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0))
  area.scrollTo(0, ((line - 2) * area.scrollHeight) / lines.length)
}
</script>

<template>
  <FormAndAnswer class="import" @dragover="onDrag" @drop="onDrag">
    <template #fields>
      <div class="source">
        <div class="row">
          <h3 class="truncate">{{ matrix.fileName ?? 'Matrix' }}</h3>
          <button class="quiet push" @click="matrix.load('')">Clear</button>
          <FileButton opens="matrix" @pick="matrix.open">Choose file…</FileButton>
        </div>
        <textarea
          ref="box"
          :value="matrix.text"
          aria-label="Matrix text"
          :placeholder="EXAMPLE"
          wrap="off"
          spellcheck="false"
          @input="matrix.type(box!.value)"
        />
      </div>
      <ImportFields />
    </template>
    <NoticeBar
      v-for="(problem, index) in matrix.problems"
      :key="index"
      tone="danger"
      title="The code cannot be imported"
    >
      {{ describeProblem(problem).replace(/^line/, 'Line') }}
      <template v-if="problem.line" #action>
        <button @click="showLine(problem.line)">Show the line</button>
      </template>
    </NoticeBar>
    <ImportAnswer v-if="matrix.imported" v-bind="matrix.imported" />
    <p v-else-if="matrix.running" class="placeholder" role="status">Yosys is elaborating the source…</p>
    <p v-else-if="matrix.problems.length === 0" class="placeholder">
      Simulate the code that your chip has. Give its encoder in Verilog, VHDL or C; its parity-check matrix as
      rows of 0 and 1, masks, syndromes, XOR equations or alist; or a code file.
    </p>
  </FormAndAnswer>
</template>

<style scoped>
.import {
  --form-width: clamp(400px, 33vw, 640px);
}
.source {
  display: flex;
  flex: 1 0 146px;
  flex-direction: column;
  gap: 6px;
}
textarea {
  flex: 1;
  padding: 6px 8px;
  border: 1px solid var(--control-border);
  border-radius: var(--radius);
  background: var(--surface);
  color: inherit;
  font: 12px/1.4 var(--font-code);
  resize: none;
}
textarea::placeholder {
  color: var(--muted);
}
.placeholder {
  max-width: 420px;
  text-align: center;
}
</style>
