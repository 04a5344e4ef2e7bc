<script setup lang="ts">
import { ArrowLeft, ArrowRight, X } from '@lucide/vue'
import { DialogDescription, DialogTitle } from 'reka-ui'
import { computed, defineAsyncComponent } from 'vue'
import IconButton from '@renderer/components/IconButton.vue'
import ModalDialog from '@renderer/components/ModalDialog.vue'
import { useHelpStore } from './store'

const ManualReader = defineAsyncComponent(() => import('./ManualReader.vue'))

const help = useHelpStore()
/** Nothing outside an open native dialog can be used. */
const within = computed(
  () => (help.isOpen && document.querySelector<HTMLElement>('dialog:modal')) || undefined,
)
</script>

<template>
  <ModalDialog :open="help.isOpen" :within @close="help.isOpen = false">
    <div class="column window">
      <div class="row bar">
        <DialogTitle class="title">Help</DialogTitle>
        <DialogDescription class="spoken">The manual of Scrubjay</DialogDescription>
        <IconButton :icon="ArrowLeft" label="Back" :disabled="!help.canGo(-1)" @click="help.go(-1)" />
        <IconButton :icon="ArrowRight" label="Forward" :disabled="!help.canGo(1)" @click="help.go(1)" />
        <IconButton
          :icon="X"
          label="Close Help"
          class="push"
          title="Close (Esc)"
          @click="help.isOpen = false"
        />
      </div>
      <ManualReader />
    </div>
  </ModalDialog>
</template>

<style scoped>
.window {
  width: min(1160px, 100vw - 48px);
  height: calc(100vh - 48px);
}
.bar {
  gap: 2px;
  padding: 7px 10px 7px 20px;
  border-bottom: 1px solid var(--border);
}
.title {
  margin-right: 12px;
  font-size: 15px;
}
button {
  border-color: transparent;
}
</style>
