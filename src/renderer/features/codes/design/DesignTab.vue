<script setup lang="ts">
import FormAndAnswer from '@renderer/components/FormAndAnswer.vue'
import JobProgress from '@renderer/components/JobProgress.vue'
import NoticeBar from '@renderer/components/NoticeBar.vue'
import DesignAnswer from './DesignAnswer.vue'
import DesignFields from './DesignFields.vue'
import { useCodeDesignStore } from './store'

const design = useCodeDesignStore()
</script>

<template>
  <FormAndAnswer class="design" @enter="design.start">
    <template #fields><DesignFields /></template>
    <template #actions>
      <!-- One button for both, so that the focus stays on it. -->
      <button
        :class="{ primary: !design.running }"
        :disabled="!design.running && !design.runnable"
        @click="design.running ? design.cancel() : design.start()"
      >
        {{ design.running ? 'Cancel the search' : 'Search' }}
      </button>
    </template>
    <div v-if="design.running" class="row">
      <JobProgress label="Progress of the search" :progress="design.progress" />
    </div>
    <NoticeBar v-else-if="design.failure" tone="danger" title="The search could not be made">
      {{ design.failure }}
    </NoticeBar>
    <NoticeBar v-if="design.stale" tone="warning" title="This result is stale">
      The form or the mission has changed since the search.
    </NoticeBar>
    <DesignAnswer v-if="design.result" :result="design.result" />
    <p v-else class="placeholder">
      {{
        design.running ? 'Searching…' : 'Choose a kind of code, and search for its best parity-check matrix.'
      }}
    </p>
  </FormAndAnswer>
</template>

<style scoped>
.design {
  --form-width: clamp(350px, 24vw, 400px);
}
</style>
