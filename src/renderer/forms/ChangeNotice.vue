<script setup lang="ts">
import NoticeBar from '@renderer/components/NoticeBar.vue'
import { useScenarioStore } from '@renderer/state/scenario'
import { useFormStore } from './store'

const form = useFormStore()
const scenario = useScenarioStore()
</script>

<template>
  <div aria-live="polite">
    <NoticeBar v-if="form.notice" tone="warning" :title="form.notice.title">
      {{ form.notice.notes.join(' ') }}
      <template #action>
        <button v-if="form.notice.isLastEdit" @click="scenario.undo()">Undo this</button>
        <button class="quiet" @click="form.dismissNotice()">Dismiss</button>
      </template>
    </NoticeBar>
  </div>
</template>
