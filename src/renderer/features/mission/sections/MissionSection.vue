<script setup lang="ts">
import { nodeAt } from '@renderer/forms/form-tree'
import KeyForm from '@renderer/forms/KeyForm.vue'
</script>

<template>
  <KeyForm :path="['name']" />
  <KeyForm :path="['description']" />
  <KeyForm v-for="{ key } in nodeAt('mission').children" :key="key" :path="['mission', key]" />
</template>
