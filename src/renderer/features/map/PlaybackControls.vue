<script setup lang="ts">
import { computed } from 'vue'
import { formatDuration } from '@shared/base/numbers/format'
import { usePlaybackStore } from './playback-store'
import { formatClock, SPEEDS } from './steps'

const playback = usePlaybackStore()

const clock = computed(() => formatClock(playback.hours, playback.stepHours, playback.duration))
</script>

<template>
  <div class="row wrap">
    <button class="primary" @click="playback.playing ? playback.pause() : playback.play()">
      {{ playback.playing ? 'Pause' : playback.ended ? 'Replay' : 'Play' }}
    </button>
    <button @click="playback.step(-1)">Step back</button>
    <button @click="playback.step(1)">Step</button>
    <label class="row">
      <span class="muted">Step length</span>
      <select v-model="playback.stepHours">
        <option v-for="hours in playback.steps" :key="hours" :value="hours">
          {{ formatDuration(hours) }}
        </option>
      </select>
    </label>
    <label class="row">
      <span class="muted">Speed</span>
      <select v-model="playback.stepsPerSecond">
        <option v-for="speed in SPEEDS" :key="speed" :value="speed">{{ speed }} steps/s</option>
      </select>
    </label>
    <template v-if="playback.forced === undefined">
      <span class="push muted">Mission {{ playback.mission + 1 }}, seed {{ playback.seed }}</span>
      <button :disabled="playback.mission === 0" @click="playback.selectMission(playback.mission - 1)">
        Previous mission
      </button>
      <button @click="playback.selectMission(playback.mission + 1)">Next mission</button>
    </template>
    <button v-else class="push" @click="playback.selectMission(playback.mission)">
      {{ playback.searching ? 'Cancel the search' : `Back to mission ${playback.mission + 1}` }}
    </button>
    <button @click="playback.searching || playback.showFailure()">
      {{ playback.forced === undefined ? 'Show me a failure' : 'Show another failure' }}
    </button>
  </div>
  <div class="row">
    <input
      type="range"
      aria-label="Mission time"
      min="0"
      :max="playback.duration"
      step="any"
      :value="playback.hours"
      :aria-valuetext="clock"
      @input="playback.seek(($event.target as HTMLInputElement).valueAsNumber)"
    />
    <span class="clock">{{ clock }} of {{ formatDuration(playback.duration) }}</span>
  </div>
</template>

<style scoped>
input {
  flex: 1;
  margin: 0;
}
.clock {
  min-width: 250px;
  text-align: right;
}
</style>
