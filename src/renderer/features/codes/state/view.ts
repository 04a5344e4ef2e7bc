import type { Outcome } from '@shared/studies/codes/coverage-plots'
import type { Against } from '@shared/studies/codes/front'
import type { ComparedKind } from '@shared/studies/codes/result'
import { defineStore } from 'pinia'
import { ref } from 'vue'

/** How the Codes view was left. */
export const useCodesViewStore = defineStore('codes-view', () => ({
  tab: ref('compare'),
  /** The code whose details are shown. */
  selected: ref<string>(),
  outcome: ref<Outcome>('corrected'),
  /** What the Pareto chart sets MTTF against. */
  against: ref<Against>('overhead'),
  /** The errors whose coverage is divided by cost. */
  perCostKind: ref<ComparedKind>('flips'),
  /** The code in the Hardware tab. Until one is chosen, that of the mission. */
  hardware: ref<string>(),
  sort: ref({ column: 'Overhead', descending: false }),
}))
