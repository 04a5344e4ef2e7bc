<script setup lang="ts">
import KeyForm from '@renderer/forms/KeyForm.vue'
import FoldedKeys from '@renderer/forms/FoldedKeys.vue'
import { nodeAt } from '@renderer/forms/form-tree'
import PresetField from '@renderer/forms/PresetField.vue'
import { useFormStore } from '@renderer/forms/store'
import CrossSectionFit from '../panels/CrossSectionFit.vue'
import SpectrumImport from '../panels/SpectrumImport.vue'

const { children } = nodeAt('environment')
const lists = children.filter(({ kind }) => kind === 'list').map(({ key }) => ['environment', key])
const particles = children
  .filter(({ kind, key }) => kind !== 'list' && key !== 'source')
  .map(({ key }) => ['environment', key])

const form = useFormStore()
</script>

<template>
  <PresetField section="environment" />
  <KeyForm v-for="path in lists" :key="path[1]" :path="path" />
  <FoldedKeys title="Flux and spectra" :paths="particles">
    <KeyForm v-for="path in particles" :key="path[1]" :path="path" />
  </FoldedKeys>
  <KeyForm :path="['environment', 'source']" />
  <SpectrumImport class="spectrum" />
  <CrossSectionFit class="spectrum" />
  <button v-if="form.written(['environment']) !== undefined" @click="form.remove(['environment'])">
    Clear environment
  </button>
</template>

<style scoped>
.spectrum {
  margin: 8px 0;
}
</style>
