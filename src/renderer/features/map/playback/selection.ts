import { type Ref, ref, type ShallowRef, shallowRef } from 'vue'
import type { Area, MapGeometry } from '@shared/memory/map-geometry'
import { formatAddress } from '../drawing/address'
import { areaOf } from '../drawing/scene'

export interface Selection {
  selectedWord: Ref<number | undefined>
  /** The cells that the map should frame, each time that it is set. */
  focus: ShallowRef<Area | undefined>
  address(word: number): string
  selectWord(word: number | undefined): void
  /** Selects a word, and has the map zoom to it. */
  goToWord(word: number): void
}

/** The word that is being looked at. `onSelect` must ask for a frame, since only that holds the word's details. */
export function useSelection(
  geometry: Readonly<Ref<MapGeometry | undefined>>,
  onSelect: () => void,
): Selection {
  const selectedWord = ref<number>()
  const focus = shallowRef<Area>()

  function selectWord(word: number | undefined): void {
    selectedWord.value = word
    onSelect()
  }

  return {
    selectedWord,
    focus,
    address: (word) => formatAddress(word, geometry.value?.words ?? 1),
    selectWord,
    goToWord(word) {
      focus.value = geometry.value && areaOf(geometry.value.placeOf(word, 0))
      selectWord(word)
    },
  }
}
