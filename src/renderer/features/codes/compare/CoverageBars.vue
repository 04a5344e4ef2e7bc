<script setup lang="ts">
import type { CoverageRow } from '@shared/codes/coverage/result'
import { describeSize } from '@shared/codes/coverage/wording'
import { describeOutcomes, OUTCOMES } from '@shared/studies/codes/coverage-plots'

defineProps<{ rows: CoverageRow[] }>()

const describe = (row: CoverageRow): string =>
  [describeSize(row.kind, row.flips!), ...describeOutcomes(row)].join('\n')
</script>

<template>
  <span class="bars">
    <span v-for="row in rows" :key="row.flips!" role="img" :aria-label="describe(row)" :title="describe(row)">
      <template v-for="outcome in OUTCOMES" :key="outcome">
        <i v-if="row[outcome] > 0" :class="`share-${outcome}`" :style="{ flexGrow: row[outcome] }" />
      </template>
    </span>
  </span>
</template>

<style scoped>
.bars {
  display: flex;
  gap: 2px;
}
[role='img'] {
  display: flex;
  flex-direction: column-reverse;
  width: 11px;
  height: 20px;
}
/* However rare an outcome is, it shows. */
i {
  min-height: 1px;
}
</style>

<style>
/* They differ in lightness and pattern as well as in hue. */
.share-corrected {
  background: color-mix(in srgb, var(--corrected) 45%, var(--surface));
}
.share-detected {
  background: repeating-linear-gradient(45deg, var(--due) 0 1.5px, var(--surface) 1.5px 3.5px);
}
.share-silent {
  background: var(--sdc);
}
</style>
