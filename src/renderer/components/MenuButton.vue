<script setup lang="ts" generic="Item extends { id: string; name: string; description: string }">
import { useId } from 'vue'

defineProps<{
  label: string
  items: Item[]
  /** Only an arrow, with a narrow list to its left. */ compact?: boolean
  /** For a button near the right edge. */
  toLeft?: boolean
}>()
defineEmits<{ pick: [item: Item] }>()

const id = useId()

function moveFocus({ currentTarget }: KeyboardEvent, step: number): void {
  const buttons = [...(currentTarget as HTMLElement).querySelectorAll('button')]
  const at = buttons.findIndex((button) => button === document.activeElement)
  buttons.at((at + step) % buttons.length)?.focus()
}
</script>

<template>
  <button type="button" :popovertarget="id" :disabled="items.length === 0">
    <span :class="{ spoken: compact }">{{ label }}</span> <span aria-hidden="true">▾</span>
  </button>
  <div
    :id="id"
    class="card menu"
    :class="{ compact, left: compact || toLeft }"
    popover
    role="group"
    :aria-label="label"
    @keydown.down.prevent="moveFocus($event, 1)"
    @keydown.up.prevent="moveFocus($event, -1)"
  >
    <button
      v-for="(item, index) in items"
      :key="item.id"
      class="entry"
      type="button"
      :autofocus="index === 0"
      :popovertarget="id"
      popovertargetaction="hide"
      @click="$emit('pick', item)"
    >
      <strong>{{ item.name }}</strong>
      <span class="muted">{{ item.description }}</span>
    </button>
  </div>
</template>

<style scoped>
.menu {
  position-area: bottom span-right;
  width: 440px;
  max-height: 80vh;
  margin: 4px 0;
  padding: 4px;
  color: inherit;
  box-shadow: 0 6px 20px #0003;
}
.left {
  position-area: bottom span-left;
}
.compact {
  width: 270px;
}
.menu button {
  display: grid;
  padding: 6px 10px;
  border: 0;
  overflow-wrap: anywhere;
  outline-offset: -2px;
}
</style>
