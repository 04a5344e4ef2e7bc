<script setup lang="ts">
import { computed, useId, watchPostEffect } from 'vue'
import BitCell from './BitCell.vue'
import { getBit } from '@shared/base/math/bits'
import { usePlaygroundStore } from '../state/playground'
import { neighbour, type WordLayout } from './word-layout'

const props = defineProps<{ layout: WordLayout; erasing: boolean }>()

const word = usePlaygroundStore()
const id = useId()
const dataIndex = computed(() => new Map(word.code.codec.dataPositions.map((bit, index) => [bit, index])))
const pages = computed(() => Math.ceil(props.layout.rows.length / props.layout.rowsPerPage))
/** The page follows the cursor. */
const page = computed(() =>
  Math.floor(props.layout.rows.findIndex((row) => row.includes(word.cursor)) / props.layout.rowsPerPage),
)
const rows = computed(() => {
  const { rows, rowsPerPage } = props.layout
  return rows.slice(page.value * rowsPerPage, (page.value + 1) * rowsPerPage)
})
const roomy = computed(() => props.layout.rows.length <= 9 && props.layout.rows[0].length <= 20)

function cellOf(bit: number): object {
  const index = dataIndex.value.get(bit)
  const marks = {
    flipped: word.flipped.includes(bit),
    erased: word.erased.includes(bit),
    changed: word.trial.changed.includes(bit),
    // In a code that is not systematic, no cell holds a data bit as such.
    wrong: index !== undefined && !word.code.codec.scrambled && word.trial.wrong.includes(index),
  }
  const label = [
    `Bit ${bit}`,
    index === undefined ? 'check' : `data bit ${index}`,
    `reads ${getBit(word.trial.read, bit)}`,
    ...Object.entries(marks).flatMap(([name, holds]) => (holds ? name : [])),
  ].join(', ')
  return { ...marks, check: index === undefined, id: `${id}-${bit}`, title: label, 'aria-label': label }
}

function move(down: number, across: number): void {
  word.cursor = neighbour(props.layout, word.cursor, down, across)
}

function turnPage(by: number): void {
  const row = props.layout.rows[(page.value + by) * props.layout.rowsPerPage]
  word.cursor = row?.find((bit) => bit !== undefined) ?? word.cursor
}

function strike(bit: number): void {
  if (props.erasing) word.erase(bit)
  else word.flip(bit)
}

watchPostEffect(() => document.getElementById(`${id}-${word.cursor}`)?.scrollIntoView({ block: 'nearest' }))
</script>

<template>
  <div
    class="grid"
    :class="{ roomy }"
    role="grid"
    aria-label="The word as read"
    tabindex="0"
    :aria-activedescendant="`${id}-${word.cursor}`"
    @keydown.left.prevent="move(0, -1)"
    @keydown.right.prevent="move(0, 1)"
    @keydown.up.prevent="move(-1, 0)"
    @keydown.down.prevent="move(1, 0)"
    @keydown.page-up.prevent="turnPage(-1)"
    @keydown.page-down.prevent="turnPage(1)"
    @keydown.home.prevent="word.cursor = 0"
    @keydown.end.prevent="word.cursor = word.code.codec.n - 1"
    @keydown.space.enter.exact.prevent="word.flip(word.cursor)"
    @keydown.e.exact.prevent="word.erase(word.cursor)"
  >
    <div v-for="(row, at) in rows" :key="at" role="row">
      <span v-if="!word.code.codec.grid" role="rowheader" class="muted">{{ row[0] }}</span>
      <template v-for="(bit, column) in row" :key="column">
        <span v-if="bit === undefined" role="gridcell" class="empty" />
        <BitCell
          v-else
          v-bind="cellOf(bit)"
          role="gridcell"
          :class="{ cursor: bit === word.cursor, start: layout.groupStarts.has(bit) }"
          @click="strike(bit)"
          @contextmenu.prevent="word.erase(bit)"
          >{{ getBit(word.trial.read, bit) }}</BitCell
        >
      </template>
    </div>
  </div>
  <div v-if="pages > 1" class="row">
    <button :disabled="page === 0" @click="turnPage(-1)">Previous</button>
    <button :disabled="page === pages - 1" @click="turnPage(1)">Next</button>
    <span class="muted">Page {{ page + 1 }} of {{ pages }}</span>
  </div>
</template>

<style scoped>
.grid {
  --cell: 20px;
  display: grid;
  flex: 1;
  place-content: safe center;
  gap: 9px;
  min-height: 0;
  padding: 8px 4px;
  overflow: auto;
}
.roomy {
  --cell: 30px;
}
[role='row'] {
  display: flex;
  align-items: center;
  gap: 3px;
}
.roomy [role='row'] {
  gap: 9px;
}
[role='rowheader'] {
  flex: none;
  width: 34px;
  font-size: 11px;
  text-align: right;
}
.bit {
  scroll-margin: 10px;
  cursor: pointer;
}
.start {
  margin-left: 8px;
}
.empty {
  flex: none;
  width: var(--cell);
}
.bit:hover,
.cursor {
  outline: 1px dotted var(--muted);
  outline-offset: 2px;
}
.grid:focus-visible .cursor {
  outline: 2px solid var(--upset);
}
</style>
