<script setup lang="ts">
import { computed } from 'vue'
import { range } from '@shared/base/math/combinations'
import { differingBits, listBits, ROW_BITS, rowsToShow } from './bit-rows'

const props = defineProps<{
  names: [string, string]
  before: string
  after: string
  flags?: number[]
  chosen?: number
}>()
defineEmits<{ choose: [bit: number] }>()

const wrong = computed(() => differingBits(props.before, props.after))
const rows = computed(() => {
  const { before, chosen, flags = [] } = props
  const notable = [...(chosen === undefined ? [] : [chosen]), ...wrong.value, ...flags]
  return rowsToShow(before.length, notable).map((first) =>
    range(Math.min(ROW_BITS, before.length - first), first),
  )
})
</script>

<template>
  <p>
    {{ wrong.length > 0 ? `Wrong: ${listBits(wrong)}.` : 'No bit is wrong.' }}
    <template v-if="flags?.length">Flagged as erased (underlined): {{ listBits(flags) }}.</template>
    <span v-if="rows.length * ROW_BITS < before.length" class="muted"> Only some rows are shown.</span>
  </p>
  <!-- The sentence above says what the digits show, and is easier to hear. -->
  <div v-for="bits in rows" :key="bits[0]" class="bits" aria-hidden="true">
    <template v-for="(digits, line) in [before, after]" :key="line">
      <span class="muted">{{ names[line] }}</span>
      <span class="digits">
        <span
          v-for="bit in bits"
          :key="bit"
          :title="`Bit ${bit}`"
          :class="{
            wrong: line === 1 && before[bit] !== after[bit],
            flagged: line === 1 && flags?.includes(bit),
            chosen: line === 0 && bit === chosen,
          }"
          @click="$emit('choose', bit)"
          >{{ digits[bit] }}</span
        >
      </span>
      <span class="muted first">{{ line === 0 ? bits[0] : '' }}</span>
    </template>
  </div>
</template>

<style scoped>
.bits {
  display: grid;
  grid-template-columns: 50px 1fr auto;
  margin-top: 4px;
  font-size: 11px;
  line-height: 14px;
}
.digits {
  font-family: var(--font-code);
  white-space: nowrap;
  cursor: default;
}
.digits > :nth-child(8n) {
  margin-right: 3px;
}
.wrong {
  background: var(--danger);
  color: var(--surface);
  font-weight: 700;
}
.flagged {
  text-decoration: underline 2px;
}
.chosen {
  outline: 1px solid var(--accent);
}
.first {
  font-size: 10px;
}
</style>
