<script setup lang="ts">
import { computed, inject } from 'vue'
import JobProgress from '@renderer/components/JobProgress.vue'
import { countOf } from '@shared/base/numbers/format'
import MenuButton from '@renderer/components/MenuButton.vue'
import ReportMenu from '@renderer/components/ReportMenu.vue'
import { useMessageStore } from '@renderer/state/messages'
import { CHOOSE_FILE, useStudiesStore } from './store'

const chooseFile = inject(CHOOSE_FILE)!
const messages = useMessageStore()
const studies = useStudiesStore()
const tab = computed(() => studies.current)
const unfinished = computed(() => tab.value.result?.complete === false)
const reportable = computed(
  () => !tab.value.running && (!unfinished.value || tab.value.result!.runs.length > 0),
)
</script>

<template>
  <div class="row">
    <div class="row state">
      <!-- One button for both, so that the focus stays on it. -->
      <button
        v-if="tab.running || unfinished"
        :aria-label="tab.running ? 'Cancel the study' : undefined"
        :disabled="messages.disconnected"
        @click="tab.running ? tab.cancel() : tab.resume()"
      >
        {{ tab.running ? 'Cancel' : 'Resume' }}
      </button>
      <JobProgress v-if="tab.running" label="Progress of the study" :progress="tab.progress" />
      <span v-else-if="unfinished" class="muted truncate" role="status">
        Stopped after {{ countOf(tab.result!.runs.length, 'run') }}
      </span>
      <span v-if="tab.result && tab.unsaved && !tab.running" class="muted small unsaved">● Not saved</span>
    </div>
    <MenuButton label="Example studies" :items="studies.examples" to-left @pick="studies.runExample" />
    <button @click="chooseFile()">Open study…</button>
    <button :disabled="!tab.result && !tab.runnable" @click="studies.save(studies.kind)">Save study</button>
    <ReportMenu :subject="reportable ? tab.result : undefined" />
  </div>
</template>

<style scoped>
.state {
  flex: 1;
  min-width: 0;
  overflow: clip;
  overflow-clip-margin: 4px;
}
.unsaved {
  white-space: nowrap;
}
</style>
