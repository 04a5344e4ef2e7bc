<script setup lang="ts">
import { computed, useId } from 'vue'
import PlotCard from '@renderer/components/PlotCard.vue'
import { formatNumber } from '@shared/base/numbers/format'
import { SECONDS_PER_DAY } from '@shared/base/units/time'
import { foldingPlot } from '@shared/present/plots/spectrum'
import { describeBox } from '@shared/radiation/fold'
import FileButton from '@renderer/components/FileButton.vue'
import ApplyCurve from './ApplyCurve.vue'
import { useSpectrumDraftStore } from './spectrum-draft'

const draft = useSpectrumDraftStore()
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
        <p class="muted">
          {{ draft.file.name }} holds {{ draft.particle }}.
          {{
            draft.tabulated
              ? "The part's tabulated curve holds, unless you enter a Weibull curve."
              : "Enter the part's Weibull curve, or fit one below."
          }}
        </p>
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
          <strong
            >{{ formatNumber(rate.perBitSecond * SECONDS_PER_DAY) }}
            {{ draft.countsEvents ? 'events' : 'upsets' }}/bit/day</strong
          >{{ rate.box ? `, by IRPP in a box of ${describeBox(rate.box)}` : '' }}. {{ rate.notes.join(' ') }}
        </p>
        <p v-if="draft.displaces" class="muted">
          The scenario has another spectrum of {{ draft.particle }}, which this one would replace.
        </p>
        <ApplyCurve :applied="draft.applied" :ready="!!rate" @apply="draft.apply()"
          >Apply to scenario</ApplyCurve
        >
      </template>
    </section>
    <PlotCard v-if="plot" :plot="plot" />
  </div>
</template>

<style scoped src="./import-card.css"></style>
