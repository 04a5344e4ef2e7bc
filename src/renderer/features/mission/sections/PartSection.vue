<script setup lang="ts">
import PartKeys from './PartKeys.vue'
</script>

<template>
  <PartKeys section="part" />
</template>
