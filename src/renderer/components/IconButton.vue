<script setup lang="ts">
import type { Component } from 'vue'

/** The label is also the tooltip, unless a `title` is given. */
defineProps<{ icon: Component; label: string }>()
</script>

<template>
  <button class="icon" :aria-label="label" :title="label">
    <component :is="icon" aria-hidden="true" />
  </button>
</template>
