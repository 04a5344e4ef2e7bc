<script setup lang="ts">
import { useId } from 'vue'
import { usePlaygroundStore } from '../state/playground'

const word = usePlaygroundStore()
const id = useId()
</script>

<template>
  <div class="field">
    <div class="row">
      <label :for="id">Data (hex)</label>
      <input
        :id
        :value="word.dataText"
        spellcheck="false"
        :aria-invalid="!!word.dataProblem"
        :aria-describedby="`${id}-problem`"
        @input="word.typeData(($event.target as HTMLInputElement).value)"
      />
      <button @click="word.fill('random')">Random</button>
      <button @click="word.fill('zeros')">Zeros</button>
      <button @click="word.fill('ones')">Ones</button>
    </div>
    <p :id="`${id}-problem`" class="problem truncate" role="alert">{{ word.dataProblem }}</p>
  </div>
</template>

<style scoped>
.field {
  flex: 1;
  min-width: 440px;
}
.field input {
  flex: 1;
  font-family: var(--font-code);
}
</style>
