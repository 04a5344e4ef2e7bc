import { computed, type ComputedRef, shallowRef } from 'vue'

/** A longer pause between two changes of one kind starts a new step. */
const PAUSE_MS = 1000
const MOST_STEPS = 200

export interface UndoHistory<State> {
  canUndo: ComputedRef<boolean>
  canRedo: ComputedRef<boolean>
  /** Changes of one kind in quick succession, such as typing, are one step. Without a kind, a change joins any. */
  change(next: State, kind?: string): void
  undo(): void
  redo(): void
  reset(state: State): void
}

/** Makes the changes to `present` reversible. States must not be mutated. */
export function undoHistory<State>(present: { value: State }): UndoHistory<State> {
  const past = shallowRef<State[]>([])
  const future = shallowRef<State[]>([])
  let last: { kind?: string; at: number } | undefined

  function change(next: State, kind?: string): void {
    const at = Date.now()
    const joins = last && at - last.at < PAUSE_MS && (!kind || !last.kind || kind === last.kind)
    if (!joins) past.value = [...past.value, present.value].slice(-MOST_STEPS)
    future.value = []
    last = { kind, at }
    present.value = next
  }

  function travel(from: typeof past, to: typeof past): void {
    if (from.value.length === 0) return
    to.value = [...to.value, present.value]
    present.value = from.value[from.value.length - 1]
    from.value = from.value.slice(0, -1)
    last = undefined
  }

  function reset(state: State): void {
    past.value = []
    future.value = []
    last = undefined
    present.value = state
  }

  return {
    canUndo: computed(() => past.value.length > 0),
    canRedo: computed(() => future.value.length > 0),
    change,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    reset,
  }
}
