<script setup lang="ts">
import { ref } from 'vue'
import type { Reportable, ReportFormat } from '@shared/saved/report'
import { backend } from '@renderer/platform/connect'
import { download } from '@renderer/platform/download'
import { useMessageStore } from '@renderer/state/messages'
import MenuButton from './MenuButton.vue'

const props = defineProps<{ subject?: Reportable }>()

const FORMATS: { id: ReportFormat; name: string; description: string }[] = [
  { id: 'pdf', name: 'PDF', description: 'A document to review and sign' },
  { id: 'html', name: 'HTML', description: 'The same, as one web page' },
  { id: 'csv', name: 'CSV', description: 'The figures, for a spreadsheet' },
  { id: 'json', name: 'JSON', description: 'Every figure, and every input' },
]

const messages = useMessageStore()
const writing = ref(false)

async function save(format: ReportFormat): Promise<void> {
  const { subject } = props
  if (!subject || writing.value) return
  writing.value = true
  await messages.attempt('The report could not be saved', async () => {
    const { fileName, mediaType, base64 } = await backend().report(subject, format)
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
    download(fileName, bytes, mediaType)
  })
  writing.value = false
}
</script>

<template>
  <div class="report" role="group" aria-label="Report" :aria-busy="writing">
    <button class="pdf" :disabled="!subject" @click="save('pdf')">
      {{ writing ? 'Writing…' : 'Save PDF' }}
    </button>
    <MenuButton label="Report formats" :items="subject ? FORMATS : []" compact @pick="save($event.id)" />
  </div>
</template>

<style scoped>
.report {
  display: flex;
}
.pdf {
  min-width: 84px;
  border-radius: var(--radius) 0 0 var(--radius);
}
.report > :deep(.pdf + button) {
  padding: 0 7px;
  border-left: 0;
  border-radius: 0 var(--radius) var(--radius) 0;
}
</style>
