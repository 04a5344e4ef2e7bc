<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { formatPercent } from '@shared/base/numbers/format'
import { useRunStore } from '@renderer/state/run'

const PRECISIONS = [0.2, 0.1, 0.05, 0.02, 0.01]

const { options } = useRunStore()
const seed = ref(String(options.seed))
const badSeed = ref(false)
/** A saved result brings its own precision and seed. */
const precisions = computed(() => [...new Set([...PRECISIONS, options.precision])].sort((a, b) => b - a))
watch(
  () => options.seed,
  (next) => ([seed.value, badSeed.value] = [String(next), false]),
)

function takeSeed(): void {
  badSeed.value = !/^\d{1,15}$/.test(seed.value.trim())
  if (!badSeed.value) options.seed = Number(seed.value)
}
</script>

<template>
  <div class="row" role="group" aria-label="How to run">
    <label class="muted" for="run-engine">Engine</label>
    <select id="run-engine" v-model="options.engine">
      <option value="auto">Automatic</option>
      <option value="direct">Direct</option>
      <option value="rare">Rare</option>
    </select>
    <label class="muted" for="run-precision">Precision</label>
    <select id="run-precision" v-model="options.precision">
      <option v-for="share in precisions" :key="share" :value="share">±{{ formatPercent(share) }}</option>
    </select>
    <label class="row muted" title="Bring the chance of silent data corruption to the precision too">
      <input v-model="options.resolveSdc" type="checkbox" />
      Resolve SDC
    </label>
    <label class="muted" for="run-seed">Seed</label>
    <input
      id="run-seed"
      v-model="seed"
      type="text"
      inputmode="numeric"
      :aria-invalid="badSeed"
      @change="takeSeed"
    />
    <span v-if="badSeed" role="alert">Expected a whole number, 0 or more.</span>
  </div>
</template>

<style scoped>
#run-seed {
  width: 64px;
}
label {
  white-space: nowrap;
}
span {
  color: var(--danger);
  white-space: nowrap;
}
</style>
