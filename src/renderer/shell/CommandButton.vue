<script setup lang="ts">
import { type Command, COMMANDS } from '@shared/commands'
import { perform, shortcutOf } from './commands'

defineProps<{ command: Command }>()
</script>

<template>
  <button :title="shortcutOf(command)" @click="perform(command)">
    <slot>{{ COMMANDS[command].label }}</slot>
  </button>
</template>
