<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { logHeadline, logRows } from '@shared/present/beam-log'
import { useLogDraftStore } from './log-draft'

const draft = useLogDraftStore()
const picker = useTemplateRef('picker')

/** Emptied, so that the same files can be picked again. */
async function pick(): Promise<void> {
  const files = [...(picker.value!.files ?? [])]
  picker.value!.value = ''
  await draft.add(files)
}
</script>

<template>
  <section class="card">
    <div class="row">
      <h3>Clusters from beam logs</h3>
      <button type="button" class="push" @click="picker?.click()">Add logs…</button>
      <input ref="picker" type="file" data-opens="logs" multiple hidden @change="pick" />
    </div>
    <p v-if="draft.logs.length === 0" class="muted">
      The runs of one part, with a wrong word on each line: address, value read, value written and perhaps the
      read cycle.
    </p>
    <template v-else>
      <p class="muted">{{ draft.logs.map(({ name }) => name).join(', ') }}</p>
      <div class="fields">
        <label>Words tested<input v-model="draft.words" type="text" placeholder="e.g. 131072" /></label>
        <label>Bits in each<input v-model="draft.wordBits" type="text" placeholder="e.g. 8" /></label>
      </div>
      <div class="row">
        <button type="button" @click="draft.logs = []">Clear logs</button>
        <button type="button" class="push" :disabled="!draft.ready || draft.busy" @click="draft.analyse()">
          {{ draft.busy ? 'Finding events…' : 'Find events' }}
        </button>
      </div>
    </template>
    <template v-if="draft.result">
      <p role="status">
        <strong>{{ logHeadline(draft.result) }}</strong>
      </p>
      <p v-for="warning in draft.result.warnings" :key="warning" class="warning" role="alert">
        {{ warning }}
      </p>
      <dl>
        <template v-for="[label, value] in logRows(draft.result)" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd>{{ value }}</dd>
        </template>
      </dl>
      <p v-for="note in draft.result.notes" :key="note" class="muted">{{ note }}</p>
      <p v-if="draft.result.part && draft.overriding.length > 0" class="warning">
        The part has clusters of its own for {{ draft.overriding.join(' and ') }}, which these do not replace.
      </p>
      <div v-if="draft.result.part" class="row">
        <p v-if="draft.applied" role="status">The part now has these clusters.</p>
        <p v-else-if="draft.dropsInterleave">This also sets the interleave to 1.</p>
        <button type="button" class="primary push" @click="draft.apply()">Apply to part</button>
      </div>
    </template>
    <p v-if="draft.problem" class="problem" role="alert">{{ draft.problem }}</p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
  margin-top: 8px;
  padding: 8px 12px;
  overflow-wrap: anywhere;
}
.fields,
dl {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px 12px;
  margin: 0;
}
dl {
  grid-template-columns: 2fr 3fr;
}
dd {
  margin: 0;
}
.fields input {
  width: 100%;
}
.warning {
  padding: 6px 10px;
  border-radius: var(--radius);
  background: var(--warning-surface);
}
</style>
