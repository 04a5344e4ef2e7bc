<script setup lang="ts">
import { strToU8, zipSync } from 'fflate'
import { computed, ref } from 'vue'
import { countOf } from '@shared/base/numbers/format'
import type { CodeExport } from '@shared/codes/circuits/export'
import { download } from '@renderer/platform/download'

const props = defineProps<{ sources: CodeExport }>()

const LANGUAGES = { verilog: 'Verilog', c: 'C' }
/** A browser takes seconds to lay out much more. */
const MOST_LINES = 3000

const place = ref(0)
const file = computed(() => props.sources.files[place.value] ?? props.sources.files[0])
const lines = computed(() => file.value.text.trimEnd().split('\n'))

function saveAll(): void {
  const { files, language } = props.sources
  const zip = zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])))
  const stem = files[0].name.replace(/(_encoder)?\.\w+$/, '')
  download(`${stem}-${language}.zip`, zip, 'application/zip')
}
</script>

<template>
  <section class="card padded column" aria-label="Source files">
    <div class="row">
      <h3>{{ LANGUAGES[sources.language] }}</h3>
      <select
        :value="sources.files.indexOf(file)"
        aria-label="File"
        @change="place = ($event.target as HTMLSelectElement).selectedIndex"
      >
        <option v-for="({ name }, index) in sources.files" :key="name" :value="index">{{ name }}</option>
      </select>
      <button class="push" @click="download(file.name, file.text, 'text/plain')">Save this file</button>
      <button @click="saveAll">Save all as zip</button>
    </div>
    <pre :key="file.name" tabindex="0" role="region" :aria-label="file.name">{{
      lines.slice(0, MOST_LINES).join('\n')
    }}</pre>
    <p v-if="lines.length > MOST_LINES" class="muted">
      Save the file to read its last {{ countOf(lines.length - MOST_LINES, 'line') }}.
    </p>
    <p class="muted">
      To run the self-checking test: <code>{{ sources.testCommand }}</code>
    </p>
  </section>
</template>

<style scoped>
section {
  gap: 8px;
}
select {
  min-width: 0;
}
pre {
  flex: 1;
  margin: 0;
  padding: 8px 10px;
  overflow: auto;
  border-radius: var(--radius);
  background: var(--page);
}
pre,
code {
  font: 12px/1.45 var(--font-code);
}
code {
  color: var(--text);
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
