<script setup lang="ts">
import { computed, useId } from 'vue'
import { formatNumber } from '@shared/base/numbers/format'
import { SECONDS_PER_DAY } from '@shared/base/units/time'
import { crossSectionsPlot } from '@shared/present/plots/cross-section'
import { X_UNITS } from '@shared/radiation/spectrum'
import FileButton from '@renderer/components/FileButton.vue'
import PlotCard from '@renderer/components/PlotCard.vue'
import ApplyCurve from './ApplyCurve.vue'
import { useFitDraftStore } from './fit-draft'

const draft = useFitDraftStore()
const id = useId()

const show = (value: number): string => formatNumber(value, { extraDigits: 1 })
const plot = computed(
  () => draft.table && crossSectionsPlot(draft.table.particle, draft.table.points, draft.fitted?.curve),
)
const fit = computed(() => {
  if (!draft.fitted?.fit) return undefined
  const { curve, method } = draft.fitted.fit
  const unit = X_UNITS[draft.table!.particle]
  return `By ${method}: onset ${show(curve.onset)} and width ${show(curve.width)} ${unit}, power ${show(curve.power)}, plateau ${show(curve.plateau)} cm²/bit.`
})
const rate = computed(() => {
  if (!draft.rate) return undefined
  const { perBitSecond, interval } = draft.rate
  const daily = (value: number): string => show(value * SECONDS_PER_DAY)
  const within = interval ? ` (95 %: ${daily(interval.low)} to ${daily(interval.high)})` : ''
  return `${daily(perBitSecond)} ${draft.table!.counts ?? 'flips'}/bit/day${within}`
})
</script>

<template>
  <div class="stack">
    <section class="card stack">
      <div class="row">
        <h3>Curve from a beam test</h3>
        <FileButton class="push" opens="cross-sections" @pick="draft.open">Choose table…</FileButton>
      </div>
      <p v-if="!draft.file" class="muted">
        A CSV or .xlsx table of cross-sections, or of counts with fluences, against LET or energy.
      </p>
      <template v-else>
        <p class="muted">
          {{ draft.file.name
          }}{{ draft.table ? ` holds ${draft.table.points.length} runs with ${draft.table.particle}.` : '' }}
        </p>
        <div class="fields">
          <div>
            <label :for="`${id}bits`">Bits tested</label>
            <input :id="`${id}bits`" v-model.lazy="draft.bits" type="text" placeholder="e.g. 4 Mbit" />
          </div>
          <div>
            <label :for="`${id}counts`">The table counts</label>
            <select :id="`${id}counts`" v-model="draft.counts">
              <option value="">As headed, or flips</option>
              <option value="flips">Flips</option>
              <option value="events">Events</option>
            </select>
          </div>
          <div>
            <label :for="`${id}form`">Curve</label>
            <select :id="`${id}form`" v-model="draft.form">
              <option value="weibull">Weibull fit</option>
              <option value="points">The points as measured</option>
            </select>
          </div>
          <div v-if="/\.xls.$/i.test(draft.file.name)">
            <label :for="`${id}sheet`">Sheet (optional)</label>
            <input :id="`${id}sheet`" v-model.lazy="draft.sheet" type="text" />
          </div>
        </div>
        <p v-if="draft.problem" class="problem" role="alert">{{ draft.problem }}</p>
        <div role="status" class="stack">
          <p v-if="fit">{{ fit }}</p>
          <p v-if="rate">
            <strong>{{ rate }}</strong> in the spectrum above.
          </p>
          <p v-else-if="draft.fitted" class="muted">
            For a rate, choose a spectrum of {{ draft.table!.particle }} above.
          </p>
          <p v-if="draft.notes.length > 0" class="muted">{{ draft.notes.join(' ') }}</p>
        </div>
        <ApplyCurve :applied="draft.applied" :ready="!!draft.fitted && !draft.problem" @apply="draft.apply()">
          Apply curve
        </ApplyCurve>
      </template>
    </section>
    <PlotCard v-if="plot" :plot="plot" />
  </div>
</template>

<style scoped src="./import-card.css"></style>
