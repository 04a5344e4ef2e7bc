import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { mapGeometry } from '@shared/memory/map-geometry'
import type { Frame, FrameFailure, FrameRequest, Injection } from '@shared/results/frame'
import type { FrameTimelines, TimeSpan } from '@shared/results/frame-timeline'
import { messageOf } from '@renderer/state/messages'
import { useRunStore } from '@renderer/state/run'
import { useScenarioStore } from '@renderer/state/scenario'
import { frameLine } from './frame-line'
import { latestRequest } from './latest-request'
import { openingOf } from './opening'
import { useSelection } from './selection'
import { defaultStep, SPEEDS, stepChoices, stepForFailure } from './steps'
import { areaOfStory, pauseAt, spanOfStory, type Stop, stopsOf } from './story'
import { holds, spanAround, turnedTo } from './span'

/** Steps are summed in floating point: one that ends this share of a step short of the end has reached it. */
const END_TOLERANCE = 1e-6

const wantsNoMotion = (): boolean => !!globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches

/** Shown while the first frame of another mission is on its way. */
function emptied({ rows, columns, panes }: Frame): Frame {
  const cells = { row: [], column: [], state: [] }
  return { hours: 0, rows, columns, panes, cells, regions: [], omittedCells: 0, upsets: 0 }
}

/** Plays one mission of the scenario in the editor, a frame at a time. */
export const usePlaybackStore = defineStore('playback', () => {
  const scenario = useScenarioStore()
  const run = useRunStore()

  const mission = ref(0)
  /** Which forced history is shown in place of the mission, if any. */
  const forced = ref<number>()
  const searching = ref(false)
  const injections = shallowRef<Injection[]>([])
  const stepHours = ref(1)
  const stepsPerSecond = ref(SPEEDS[1])
  /** Where the user has asked to be. The frame follows it. */
  const hours = ref(0)
  const playing = ref(false)
  const frame = shallowRef<Frame>()
  const error = ref<string>()
  /** The stretch of the mission that the timeline's lanes show. */
  const span = shallowRef<TimeSpan>({ fromHours: 0, toHours: 1 })
  /** Those of the last frame that had any, so that the view keeps its shape between missions. */
  const timelines = shallowRef<FrameTimelines>()
  /** How many missions without a fault were passed over to open on this one. */
  const passedOver = ref(0)
  /** The failure that was last played from its causes. */
  const told = shallowRef<FrameFailure>()

  const geometry = computed(() => scenario.parsed && mapGeometry(scenario.parsed))
  const duration = computed(() => scenario.parsed?.mission.duration ?? 0)
  const steps = computed(() => stepChoices(duration.value))
  const seed = computed(() => (run.result?.memories?.[scenario.chosen]?.copy ?? run.result)?.seed ?? 1)
  const ended = computed(() => {
    const shown = frame.value
    const isOver = !!shown?.failure && shown.recovery?.backHours === undefined
    return !!shown && (isOver || shown.hours >= (shown.limitHours ?? duration.value))
  })

  /** The failure whose causes are named: that of this frame, or the one that it leads to. */
  const failure = computed(() => {
    const shown = frame.value
    const coming = told.value && shown && shown.hours <= told.value.readHours ? told.value : undefined
    return shown?.failure ?? shown?.foreseen ?? coming
  })
  const { selectedWord, focus, address, selectWord, goToWord } = useSelection(geometry, refresh)

  /** Set until the first frame of a mission has told where to open it, and perhaps in which mission. */
  let opening: 'this mission' | 'any mission' | undefined
  /** The stops of the failure that is being played, until the user goes elsewhere. */
  let story: Stop[] | undefined
  let fromHours = 0
  let hidden = false
  let timer: ReturnType<typeof setTimeout> | undefined
  const { send, abandonSearch } = frameLine()
  const ask = latestRequest((request: FrameRequest) => send(request, searching.value), show, fail)

  function refresh(): void {
    clearTimeout(timer)
    if (hidden) return
    span.value = turnedTo(span.value, hours.value, duration.value)
    ask(
      scenario.parsed && {
        scenario: scenario.source,
        ...(scenario.chosen > 0 && { memory: scenario.chosen }),
        seed: seed.value,
        mission: forced.value ?? mission.value,
        forced: forced.value !== undefined,
        ...(opening === 'any mission' && { eventful: true }),
        injections: injections.value,
        fromHours: Math.min(fromHours, hours.value),
        toHours: hours.value,
        word: selectedWord.value,
        timeline: span.value,
      },
    )
  }

  function show(answer: Frame): void {
    // The frame of time 0 only tells where to open: showing it would flash an empty map.
    if (opening && answer.timelines) return open(answer, answer.timelines)
    frame.value = answer
    hours.value = answer.hours
    error.value = undefined
    timelines.value = answer.timelines
    if (searching.value && answer.foreseen) explain(answer.foreseen)
    // A failure has cut the step short.
    else if (!holds(span.value, answer.hours)) refresh()
    else if (ended.value || (story && answer.hours >= story.at(-1)!.hours)) {
      story = undefined
      pause()
    } else if (playing.value) timer = setTimeout(playOn, waitMs())
  }

  function open({ mission: found, upsets }: Frame, first: FrameTimelines): void {
    if (found !== undefined) passedOver.value = mission.value = found
    const start = openingOf(first, stepHours.value)
    span.value = start.span
    // Faults that are there from the start are something to see already.
    seek(upsets > 0 || playing.value ? 0 : start.hours)
  }

  function waitMs(): number {
    return story ? pauseAt(story, hours.value) : 1000 / stepsPerSecond.value
  }

  function playOn(): void {
    const stop = story?.find((each) => each.hours > hours.value)
    if (stop) moveTo(stop.hours, hours.value)
    else advance(1)
  }

  function fail(cause: unknown): void {
    pause()
    if (searching.value) forced.value = undefined
    searching.value = false
    error.value = messageOf(cause)
    hours.value = frame.value?.hours ?? 0
  }

  function seek(target: number): void {
    opening = story = undefined
    // A step stops at the first DUE in it, which is not where the user has asked to be.
    const dues = frame.value?.recovery && timelines.value?.close.dues.hours
    moveTo(
      target,
      dues?.findLast((due) => due < target),
    )
  }

  function skipTo(next: 'nextFaultHours' | 'nextFailureHours'): void {
    pause()
    opening = story = undefined
    moveTo(timelines.value?.[next] ?? hours.value, hours.value)
  }

  function showHours(length: number): void {
    span.value = spanAround(hours.value, length, duration.value)
    refresh()
  }

  function moveTo(target: number, notBefore = 0): void {
    const atEnd = duration.value - target < stepHours.value * END_TOLERANCE
    hours.value = atEnd ? duration.value : Math.max(0, target)
    fromHours = Math.max(notBefore, target - stepHours.value)
    refresh()
  }

  function advance(count: number): void {
    opening = story = undefined
    moveTo(hours.value + count * stepHours.value)
  }

  function step(count: number): void {
    pause()
    if (count < 0 || !ended.value) advance(count)
  }

  function play(): void {
    playing.value = true
    if (!ended.value) playOn()
    else if (frame.value?.foreseen) tell(frame.value.foreseen)
    else seek(0)
  }

  function pause(): void {
    playing.value = false
    clearTimeout(timer)
  }

  function begin(forcedIndex?: number, opens?: typeof opening): void {
    abandonSearch()
    forced.value = forcedIndex
    searching.value = forcedIndex !== undefined
    injections.value = []
    frame.value = frame.value && emptied(frame.value)
    story = told.value = undefined
    opening = opens
    moveTo(0)
  }

  function selectMission(index: number, opens: typeof opening = 'this mission'): void {
    if (forced.value !== undefined || told.value) {
      stepHours.value = defaultStep(duration.value)
      selectedWord.value = focus.value = undefined
    }
    mission.value = index
    begin(undefined, opens)
  }

  /** Each call finds another history that fails. */
  function showFailure(): void {
    pause()
    begin((forced.value ?? -1) + 1)
  }

  /** Plays a failure from its causes. For those who want no motion, it shows the outcome at once. */
  function explain(subject: FrameFailure): void {
    stepHours.value = stepForFailure(duration.value, scenario.parsed?.scrub?.period)
    searching.value = false
    playing.value = !wantsNoMotion()
    tell(subject)
  }

  function tell(subject: FrameFailure): void {
    told.value = subject
    selectedWord.value = subject.word
    focus.value = areaOfStory(subject)
    span.value = spanOfStory(subject, duration.value)
    story = stopsOf(subject, duration.value)
    if (playing.value) moveTo(story[0].hours)
    else moveTo(subject.readHours, frame.value?.recovery && subject.hours)
  }

  function inject(word: number, bit: number, kind: Injection['kind'] = 'upset'): void {
    if (ended.value || frame.value?.failure || searching.value || hours.value >= duration.value) return
    injections.value = [...injections.value, { word, bit, kind, hours: hours.value }]
    opening = story = told.value = undefined
    selectWord(word)
  }

  function clearInjections(): void {
    injections.value = []
    story = told.value = undefined
    refresh()
  }

  function reset(): void {
    pause()
    frame.value = error.value = selectedWord.value = focus.value = timelines.value = undefined
    stepHours.value = defaultStep(duration.value)
    span.value = { fromHours: 0, toHours: duration.value }
    passedOver.value = 0
    selectMission(0, 'any mission')
  }

  /** Every edit of the scenario would ask for a frame that nobody sees. */
  function hide(): void {
    pause()
    hidden = true
    abandonSearch()
    // A frame on its way must not arrive for a scenario that has changed since.
    ask(undefined)
  }

  function reveal(): void {
    if (!hidden) return
    hidden = false
    refresh()
  }

  watch([() => scenario.source, () => scenario.chosen, seed], reset, { immediate: true })

  return {
    ...{ mission, forced, searching, injections, seed, geometry, frame, error, selectedWord, focus },
    ...{ stepHours, stepsPerSecond, steps, hours, duration, playing, ended },
    ...{ span, timelines, passedOver, failure, address },
    ...{ hide, reveal, explain, skipTo, showHours },
    ...{ seek, step, play, pause, selectMission, showFailure, selectWord, goToWord, inject, clearInjections },
  }
})
