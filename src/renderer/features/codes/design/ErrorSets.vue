<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue'
import DraftInput from '@renderer/forms/DraftInput.vue'
import { useCodeDesignStore } from './store'

const props = defineProps<{ list: 'correct' | 'detect'; label: string }>()

const KINDS = { flips: 'Flips, up to', burst: 'Bursts, up to', shape: 'The shape' }

const design = useCodeDesignStore()
const sets = design.fields[props.list]
const group = useTemplateRef('group')

async function add(): Promise<void> {
  sets.push({ kind: 'burst', size: '2', area: '' })
  await nextTick()
  group.value?.querySelectorAll('select')[sets.length - 1].focus()
}

function remove(index: number): void {
  sets.splice(index, 1)
  group.value?.querySelector('button')?.focus()
}
</script>

<template>
  <div ref="group" role="group" :aria-label="label">
    <div class="row">
      <h3>{{ label }}</h3>
      <button class="quiet push" :aria-label="`Add errors to ${list}`" @click="add">+ Add errors</button>
    </div>
    <p v-if="sets.length === 0" class="help">None.</p>
    <template v-for="(set, index) in sets" :key="index">
      <div class="row set">
        <select v-model="set.kind" :aria-label="`Kind of set ${index + 1}`">
          <option v-for="(name, kind) in KINDS" :key="kind" :value="kind">{{ name }}</option>
        </select>
        <DraftInput
          class="size"
          :value="set.size"
          :aria-label="`Size of set ${index + 1}`"
          @edit="set.size = $event"
        />
        <span class="muted">in bits</span>
        <DraftInput
          class="area"
          :value="set.area"
          placeholder="all"
          :aria-label="`Area of set ${index + 1}`"
          @edit="set.area = $event"
        />
        <button class="quiet" :aria-label="`Remove set ${index + 1}`" @click="remove(index)">✕</button>
      </div>
      <p class="error" aria-live="polite">{{ design.errors[`${list} ${index}`]?.join(' ') }}</p>
    </template>
  </div>
</template>

<style scoped>
.set {
  gap: 4px;
  padding: 2px 0;
  white-space: nowrap;
}
.size {
  width: 44px;
}
.area {
  flex: 1;
  width: 0;
}
</style>
