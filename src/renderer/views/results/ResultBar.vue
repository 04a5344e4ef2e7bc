<script setup lang="ts">
import { codeLabel } from '@shared/codecs/label'
import { countOf } from '@shared/format/numbers'
import { verdictLabel } from '@shared/format/result'
import ReportMenu from '../../components/ReportMenu.vue'
import { useRunStore } from '../../stores/run'
import RunChoices from './RunChoices.vue'

const run = useRunStore()
</script>

<template>
  <div class="row">
    <template v-if="run.result">
      <span v-if="run.stale" class="badge stale" role="status">
        This result is stale{{
          run.running ? ': updating' : run.runnable ? '' : ': the scenario has problems'
        }}
      </span>
      <span v-else-if="run.result.target" class="badge" :class="run.result.target.verdict">
        {{ verdictLabel(run.result) }}
      </span>
      <p class="muted truncate">
        {{ run.result.name }} · {{ countOf(run.result.words, 'word') }} of
        {{ codeLabel(run.result.code.spec) }}
      </p>
    </template>
    <RunChoices class="push" />
    <ReportMenu :subject="run.result" />
  </div>
</template>
