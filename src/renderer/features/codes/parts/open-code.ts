import { useCodeComparisonStore } from '../state/comparison'
import { usePlaygroundStore } from '../state/playground'
import { useCodesViewStore } from '../state/view'

/** The button that was pressed goes with its tab, so the focus moves to the new one. */
function show(tab: string): void {
  useCodesViewStore().tab = tab
  document.querySelector<HTMLElement>(`[role=tablist][aria-label=Codes] [id$="-${tab}"]`)?.focus()
}

/** Shows a code in another tab of the Codes view. */
export const open = {
  comparison(spec: string): void {
    useCodesViewStore().selected = useCodeComparisonStore().add(spec)
    show('compare')
  },
  playground(spec: string): void {
    usePlaygroundStore().choose(spec)
    show('playground')
  },
  hardware(spec: string): void {
    useCodesViewStore().hardware = spec
    show('hardware')
  },
}
