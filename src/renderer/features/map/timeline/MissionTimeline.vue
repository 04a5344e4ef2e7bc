<script setup lang="ts">
import { ZoomIn, ZoomOut } from '@lucide/vue'
import { computed } from 'vue'
import { formatDuration } from '@shared/base/numbers/format'
import IconButton from '@renderer/components/IconButton.vue'
import { usePlaybackStore } from '../playback/playback-store'
import { formatClock, stepChoices } from '../playback/steps'
import { lanesOf } from './lanes'
import MissionSlider from './MissionSlider.vue'
import { holds, lengthOf, percentOf, ticksOf } from '../playback/span'
import TimelineLane from './TimelineLane.vue'

const MOST_NUMBERED = 9
/** Roughly the share of the lanes' width that a character of a label takes. */
const PERCENT_PER_CHARACTER = 0.7

const playback = usePlaybackStore()

const clock = computed(() => formatClock(playback.hours, playback.stepHours, playback.duration))
const close = computed(() => playback.timelines?.close)
const lanes = computed(() =>
  close.value ? lanesOf(close.value, playback.timelines!.whole, playback.address) : [],
)
const at = (hours: number): string => `${percentOf(close.value!, hours)}%`
const start = computed(() =>
  formatClock(close.value!.fromHours, lengthOf(close.value!) / 50, playback.duration),
)
const ticks = computed(() =>
  ticksOf(close.value!).filter(({ percent }) => percent > 5 + start.value.length * PERCENT_PER_CHARACTER),
)
/** Those that would hide each other share a badge. */
const causes = computed(() => {
  const badges: { hours: number; numbers: number[] }[] = []
  playback.failure?.causes.slice(0, MOST_NUMBERED).forEach(({ hours }, index) => {
    const last = badges.at(-1)
    if (!holds(close.value!, hours)) return
    if (last && hours - last.hours < lengthOf(close.value!) / 50) last.numbers.push(index + 1)
    else badges.push({ hours, numbers: [index + 1] })
  })
  return badges
})

const lengths = computed(() => [...stepChoices(playback.duration), playback.duration])
const shorter = computed(() => lengths.value.findLast((hours) => hours < 0.9 * lengthOf(playback.span)))
const longer = computed(() =>
  lengths.value.find((hours) => hours > lengthOf(playback.span) * (hours < playback.duration ? 1.1 : 1)),
)
</script>

<template>
  <section class="card timeline small" aria-label="Timeline">
    <div class="row">
      <span class="clock figures truncate">
        <strong>{{ clock }}</strong> <span class="muted">of {{ formatDuration(playback.duration) }}</span>
      </span>
      <MissionSlider :clock />
    </div>
    <div v-if="close" class="lanes">
      <template v-for="(lane, index) in lanes" :key="index">
        <p class="row name">
          <span class="truncate" :title="lane.name">{{ lane.name }}</span>
          <span class="push muted">{{ lane.tally }}</span>
        </p>
        <TimelineLane :lane :timeline="close" @seek="playback.seek" />
      </template>
      <div class="row zoom">
        <IconButton
          :icon="ZoomOut"
          label="Show a longer time"
          :disabled="!longer"
          @click="playback.showHours(longer!)"
        />
        <IconButton
          :icon="ZoomIn"
          label="Show a shorter time"
          :disabled="!shorter"
          @click="playback.showHours(shorter!)"
        />
        <span class="muted" aria-live="polite">
          {{
            lengthOf(close) < playback.duration
              ? `Showing ${formatDuration(lengthOf(close))}`
              : 'Showing the whole mission'
          }}
        </span>
      </div>
      <div class="axis muted" aria-hidden="true">
        <span class="start">{{ start }}</span>
        <span
          v-for="{ percent, label } in ticks"
          :key="label"
          :class="{ last: percent > 96 }"
          :style="{ left: `${percent}%` }"
          >{{ label }}</span
        >
      </div>
      <div class="over" aria-hidden="true">
        <span v-if="close.endHours < close.toHours" class="beyond" :style="{ left: at(close.endHours) }" />
        <span v-for="{ hours, numbers } in causes" :key="hours" class="cause" :style="{ left: at(hours) }">
          <b>{{ numbers.join(', ') }}</b>
        </span>
        <span class="now" :style="{ left: at(playback.frame?.hours ?? 0) }" />
      </div>
    </div>
  </section>
</template>

<style scoped>
.timeline {
  --names: 272px;
  /* Over the time that is not played. */
  --hatching: repeating-linear-gradient(135deg, var(--control-border) 0 1px, transparent 1px 7px);
  flex: none;
  padding: 4px 12px 2px;
}
.clock {
  width: calc(var(--names) - 3px);
}
.lanes {
  position: relative;
  display: grid;
  grid-template-columns: var(--names) minmax(0, 1fr);
  gap: 2px 8px;
  margin-top: 4px;
}
.name {
  font-size: 11px;
  line-height: 14px;
  white-space: nowrap;
}
.zoom {
  gap: 4px;
  font-size: 11px;
}
.zoom button {
  width: 24px;
  height: 24px;
}
.axis {
  position: relative;
  font-size: 11px;
  white-space: nowrap;
}
.axis span {
  position: absolute;
  padding-top: 4px;
  background: linear-gradient(var(--word-line) 0 0) top / 1px 4px no-repeat;
  translate: -50%;
}
.axis .start {
  background-position: top left;
  translate: 0;
}
.axis .last {
  background-position: top right;
  translate: -100%;
}
.over {
  position: absolute;
  inset: 0 0 26px calc(var(--names) + 8px);
  pointer-events: none;
}
.over > span {
  position: absolute;
  height: 100%;
}
.beyond {
  right: 0;
  background: var(--hatching);
}
.cause {
  border-left: 1px dashed var(--muted);
}
.cause b {
  position: absolute;
  top: 0;
  right: 4px;
  z-index: 2;
  padding: 0 4px;
  border-radius: 7px;
  background: var(--text);
  color: var(--surface);
  font-size: 10px;
  line-height: 14px;
  white-space: nowrap;
}
.now {
  border-left: 1px solid var(--text);
}
</style>
