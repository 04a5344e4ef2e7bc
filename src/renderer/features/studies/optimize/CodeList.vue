<script setup lang="ts">
import { codeLabel } from '@shared/codes/catalogue/label'
import { families } from '@shared/codes/catalogue/registry'
import CodeDialog from '@renderer/forms/CodeDialog.vue'

/** The mission's code, which the dialog starts from. */
defineProps<{ own?: string }>()
const codes = defineModel<string[]>({ required: true })
</script>

<template>
  <div>
    <div class="row">
      <h3>Codes</h3>
      <span class="help grow">{{ codes.length > 0 ? 'Only these' : 'The whole catalogue' }}</span>
      <CodeDialog
        label="Add a code"
        confirm="Add"
        :start="codes.at(-1) ?? own ?? families[0].catalogue[0]"
        @choose="codes = [...new Set([...codes, $event])]"
      />
    </div>
    <div v-for="code in codes" :key="code" class="row">
      <span class="grow">{{ codeLabel(code) }}</span>
      <button
        class="quiet"
        :aria-label="`Remove ${codeLabel(code)}`"
        @click="codes = codes.filter((other) => other !== code)"
      >
        ✕
      </button>
    </div>
  </div>
</template>

<style scoped>
.grow {
  flex: 1;
  overflow-wrap: anywhere;
}
</style>
