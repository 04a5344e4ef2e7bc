<script setup lang="ts">
import { computed } from 'vue'
import { countOf } from '@shared/base/numbers/format'
import { formatHex } from '@shared/base/text/bit-text'
import { Status } from '@shared/codes/contract/codec'
import { usePlaygroundStore } from '../state/playground'
import type { Verdict } from '../state/trial'

const MOST_LISTED = 16
const VERDICTS: Record<Verdict, [title: string, meaning: string, tone: string]> = {
  clean: ['No error', 'The word reads as it was stored.', 'muted'],
  corrected: ['✓ Corrected', 'The decoder saw the error and returned the right data.', 'corrected'],
  harmless: ['✓ Data unharmed', 'The decoder saw nothing, but the data are right.', 'corrected'],
  detected: ['! Detected (DUE)', 'The decoder flags the word, so its data are not trusted.', 'due'],
  miscorrected: [
    '✕ Silent corruption (SDC)',
    'The decoder reports a correction, but the data are wrong.',
    'sdc',
  ],
  unnoticed: ['✕ Silent corruption (SDC)', 'The decoder sees no error, but the data are wrong.', 'sdc'],
}
const STATUSES = {
  [Status.Clean]: 'No error seen',
  [Status.Corrected]: 'Error corrected',
  [Status.Detected]: 'Uncorrectable error',
}

const word = usePlaygroundStore()
const verdict = computed(() => VERDICTS[word.trial.verdict])

const listed = (bits: number[]): string =>
  (bits.slice(0, MOST_LISTED).join(', ') || 'None') +
  (bits.length > MOST_LISTED ? ` and ${bits.length - MOST_LISTED} more` : '')

const facts = computed(() => {
  const { status, changed, wrong } = word.trial
  const { dataPositions, scrambled } = word.code.codec
  // Numbered as in the word, like every other bit here.
  const where = scrambled ? '' : `: ${listed(wrong.map((bit) => dataPositions[bit]))}`
  return {
    'Flipped bits': listed(word.flipped),
    ...(word.code.codec.usesErasures && { 'Erased bits': listed(word.erased) }),
    'Decoder says': STATUSES[status],
    ...(status !== Status.Detected && { 'Bits it changed': listed(changed) }),
    Data: wrong.length > 0 ? `${countOf(wrong.length, 'bit')} wrong${where}` : 'Right',
  }
})
</script>

<template>
  <div role="status" class="verdict" :style="{ '--tone': `var(--${verdict[2]})` }">
    <h3>{{ verdict[0] }}</h3>
    <p>{{ verdict[1] }}</p>
  </div>
  <dl>
    <template v-for="(fact, name) in facts" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd>{{ fact }}</dd>
    </template>
    <template v-for="(bits, name) in { Stored: word.data, Returned: word.trial.returned }" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd class="hex truncate">{{ formatHex(bits, word.code.codec.k) }}</dd>
    </template>
  </dl>
</template>

<style scoped>
.verdict {
  padding: 6px 10px;
  border-left: 4px solid var(--tone);
  background: color-mix(in srgb, var(--tone) 14%, var(--surface));
}
h3 {
  font-size: 15px;
}
dl {
  display: grid;
  grid-template-columns: 100px minmax(0, 1fr);
  gap: 2px 8px;
}
.hex {
  font-family: var(--font-code);
}
</style>
