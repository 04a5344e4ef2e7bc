<script setup lang="ts">
import { nodeAt } from '@renderer/forms/form-tree'
import KeyForm from '@renderer/forms/KeyForm.vue'
</script>

<template>
  <KeyForm v-for="{ key } in nodeAt('workload').children" :key="key" :path="['workload', key]" />
</template>
