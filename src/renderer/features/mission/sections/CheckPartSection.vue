<script setup lang="ts">
import FoldedKeys from '@renderer/forms/FoldedKeys.vue'
import { useFormStore } from '@renderer/forms/store'
import PartKeys from './PartKeys.vue'

const PATH = ['checkPart']

const form = useFormStore()
</script>

<template>
  <FoldedKeys title="Keep the check bits in another part" :paths="[PATH]">
    <PartKeys section="checkPart" />
    <button v-if="form.written(PATH) !== undefined" @click="form.remove(PATH)">Remove check part</button>
  </FoldedKeys>
</template>
