<script setup lang="ts">
import { computed, useId } from 'vue'
import PlotCard from '@renderer/components/PlotCard.vue'
import { formatNumber } from '@shared/base/numbers/format'
import { SECONDS_PER_DAY } from '@shared/base/units/time'
import { foldingPlot } from '@shared/present/plots/spectrum'
import { describeBox } from '@shared/radiation/fold'
import FileButton from '@renderer/components/FileButton.vue'
import { useFormStore } from '@renderer/forms/store'
import { useScenarioStore } from '@renderer/state/scenario'
import { STATED_RATE_KEYS, useSpectrumDraftStore } from './spectrum-draft'

const draft = useSpectrumDraftStore()
const scenario = useScenarioStore()
const form = useFormStore()
const id = useId()

const fields = computed(() => {
  const ions = draft.particle === 'ions'
  return [
    ['onset', 'Onset', ions ? '0.5 MeV cm2/mg' : '5 MeV'],
    ['width', 'Width', ions ? '30 MeV cm2/mg' : '20 MeV'],
    ['power', 'Power', '1.5'],
    ['plateau', 'Plateau', ions ? '1e-8 cm2/bit' : '1e-14 cm2/bit'],
    ...(ions ? [['box', 'Sensitive volume, depth last (optional)', '2 um, 2 um, 1 um']] : []),
  ]
})
const plot = computed(() => draft.file && foldingPlot(draft.file.spectrum, draft.curve))
const rate = computed(() => draft.folded?.rate)
const statesRate = computed(() => STATED_RATE_KEYS.some((key) => form.written(['part', key])))
</script>

<template>
  <div class="stack">
    <section class="card stack">
      <div class="row">
        <h3>Rate from a spectrum</h3>
        <FileButton class="push" opens="spectrum" @pick="draft.open">Choose spectrum…</FileButton>
      </div>
      <p v-if="draft.fileProblem" class="problem" role="alert">{{ draft.fileProblem }}</p>
      <p v-if="!draft.file" class="muted">
        A CREME96, SPENVIS or CSV file of ions or protons at the part, behind its shielding. It may be
        gzipped.
      </p>
      <template v-else>
        <p class="muted">{{ draft.file.name }} holds {{ draft.particle }}. Enter the part's Weibull curve.</p>
        <div class="fields">
          <div v-for="[key, label, example] in fields" :key="key" :class="key">
            <label :for="id + key">{{ label }}</label>
            <input
              :id="id + key"
              v-model="draft.typed[key]"
              type="text"
              :placeholder="`e.g. ${example}`"
              :aria-invalid="!!draft.problemAt(key)"
              :aria-describedby="`${id}${key}-problem`"
            />
            <p :id="`${id}${key}-problem`" class="problem" aria-live="polite">{{ draft.problemAt(key) }}</p>
          </div>
        </div>
        <p v-if="draft.folded?.problem" class="problem" role="alert">{{ draft.folded.problem }}</p>
        <p v-if="rate" role="status">
          <strong>{{ formatNumber(rate.perBitSecond * SECONDS_PER_DAY) }} upsets/bit/day</strong
          >{{ rate.box ? `, by IRPP in a box of ${describeBox(rate.box)}` : '' }}. {{ rate.notes.join(' ') }}
        </p>
        <p v-if="draft.displaces" class="muted">
          The scenario has another spectrum of {{ draft.particle }}, which this one would replace.
        </p>
        <div class="row">
          <label v-if="statesRate" class="row"
            ><input v-model="draft.replace" type="checkbox" />In place of the stated rate</label
          >
          <button type="button" class="primary push" :disabled="!rate" @click="draft.apply()">
            Apply to scenario
          </button>
        </div>
        <template v-if="draft.applied?.text === scenario.text">
          <p v-if="draft.applied.problem" class="problem" role="alert">
            Not applied. {{ draft.applied.problem }}
          </p>
          <p v-else role="status">
            Applied.
            <template v-if="scenario.parsed"
              >In all, the part now has
              {{ formatNumber(24 * scenario.parsed.part.upsetRate) }} upsets/bit/day.</template
            >
          </p>
        </template>
      </template>
    </section>
    <PlotCard v-if="plot" :plot="plot" />
  </div>
</template>

<style scoped>
.stack {
  --chart-height: 240px;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
section.stack {
  padding: 8px 12px;
  overflow-wrap: anywhere;
}
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px 12px;
}
.box {
  grid-column: 1 / -1;
}
.fields input {
  width: 100%;
}
.fields input[aria-invalid='true'] {
  border-color: var(--danger);
}
</style>
