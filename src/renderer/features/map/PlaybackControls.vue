<script setup lang="ts">
import {
  ChevronLeft,
  ChevronRight,
  Pause,
  Play,
  RotateCcw,
  SkipForward,
  StepBack,
  StepForward,
} from '@lucide/vue'
import { formatDuration } from '@shared/base/numbers/format'
import IconButton from '@renderer/components/IconButton.vue'
import MemoryChoice from '@renderer/components/MemoryChoice.vue'
import { usePlaybackStore } from './playback/playback-store'
import { SPEEDS } from './playback/steps'

const SKIPS = { nextFaultHours: 'Fault', nextFailureHours: 'Failure' } as const

const playback = usePlaybackStore()
</script>

<template>
  <div class="row wrap">
    <MemoryChoice />
    <button class="primary" @click="playback.playing ? playback.pause() : playback.play()">
      <component :is="playback.playing ? Pause : playback.ended ? RotateCcw : Play" aria-hidden="true" />
      {{ playback.playing ? 'Pause' : playback.ended ? 'Replay' : 'Play' }}
    </button>
    <IconButton :icon="StepBack" label="Step back" @click="playback.step(-1)" />
    <IconButton :icon="StepForward" label="Step" @click="playback.step(1)" />
    <select v-model="playback.stepHours" aria-label="Step length">
      <option v-for="hours in playback.steps" :key="hours" :value="hours">
        {{ formatDuration(hours) }} a step
      </option>
    </select>
    <select v-model="playback.stepsPerSecond" aria-label="Speed">
      <option v-for="speed in SPEEDS" :key="speed" :value="speed">{{ speed }} steps/s</option>
    </select>
    <button
      v-for="(name, next) in SKIPS"
      :key="next"
      :title="`Skip to the next ${name.toLowerCase()} in time`"
      :aria-label="`Skip to the next ${name.toLowerCase()}`"
      :disabled="playback.timelines?.[next] === undefined"
      @click="playback.skipTo(next)"
    >
      <SkipForward aria-hidden="true" />{{ name }}
    </button>
    <template v-if="playback.forced === undefined">
      <IconButton
        :icon="ChevronLeft"
        label="Previous mission"
        class="push"
        :disabled="playback.mission === 0"
        @click="playback.selectMission(playback.mission - 1)"
      />
      <span class="muted">Mission {{ playback.mission + 1 }}, seed {{ playback.seed }}</span>
      <IconButton
        :icon="ChevronRight"
        label="Next mission"
        @click="playback.selectMission(playback.mission + 1)"
      />
    </template>
    <button v-else class="push" @click="playback.selectMission(playback.mission)">
      {{ playback.searching ? 'Cancel the search' : `Back to mission ${playback.mission + 1}` }}
    </button>
    <button @click="playback.searching || playback.showFailure()">
      {{ playback.forced === undefined ? 'Show me a failure' : 'Show another failure' }}
    </button>
  </div>
</template>

<style scoped>
/* As wide for each of its labels, so that nothing moves as it plays. */
button.primary {
  width: 88px;
}
</style>
