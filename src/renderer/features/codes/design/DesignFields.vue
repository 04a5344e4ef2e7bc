<script setup lang="ts">
import SelectField from '@renderer/forms/SelectField.vue'
import { DESIGN_KINDS } from '@shared/design/describe'
import type { DesignKind } from '@shared/design/request'
import TextField from '@renderer/forms/TextField.vue'
import { useCodeDesignStore } from './store'
import ErrorSets from './ErrorSets.vue'

const KINDS = Object.fromEntries(
  Object.entries(DESIGN_KINDS).map(([kind, { title }]) => [kind, title]),
) as Record<DesignKind, string>
const PREFERENCES = {
  first: 'First found',
  'lightest-matrix': 'Lightest matrix',
  'lightest-row': 'Lightest row',
}
const OBJECTIVES = { failure: 'Chance of failure', sdc: 'Silent corruption' }

const design = useCodeDesignStore()
const { fields } = design
</script>

<template>
  <div>
    <SelectField
      v-model="fields.kind"
      label="Kind"
      :choices="KINDS"
      :help="`A code to ${DESIGN_KINDS[fields.kind].summary}.`"
      :errors="design.errors.kind"
    />
    <SelectField
      v-if="fields.kind === 'mission'"
      v-model="fields.minimize"
      label="Minimise"
      :choices="OBJECTIVES"
    />
    <TextField v-else v-model="fields.k" label="Data bits" :errors="design.errors.k" />
    <TextField
      v-model="fields.checkBits"
      label="Check bits"
      :placeholder="fields.kind === 'mission' ? 'automatic' : 'the fewest'"
      :errors="design.errors.checkBits"
    />
    <SelectField
      v-if="fields.kind === 'fuec'"
      v-model="fields.prefer"
      label="Prefer"
      :choices="PREFERENCES"
    />
  </div>
  <template v-if="fields.kind === 'fuec'">
    <ErrorSets list="correct" label="Correct" />
    <ErrorSets list="detect" label="Detect" />
    <p class="help">
      An area is a range such as 0-7. Bits count from 0, data bits first unless no code exists that way.
    </p>
  </template>
  <div>
    <h3>Search</h3>
    <TextField
      v-model="fields.timeLimit"
      label="Time limit"
      placeholder="such as 30 s"
      help="Without a limit, the search ends when it stops improving, or after 60 s."
      :errors="design.errors.timeLimit"
    />
    <TextField v-model="fields.seed" label="Seed" placeholder="1" :errors="design.errors.seed" />
    <TextField
      v-model="fields.rounds"
      label="Rounds"
      placeholder="no limit"
      help="The same seed and rounds give the same code on any machine."
      :errors="design.errors.rounds"
    />
  </div>
</template>
