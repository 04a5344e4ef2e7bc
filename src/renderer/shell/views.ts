import type { Component } from 'vue'
import CodesView from '@renderer/features/codes/CodesView.vue'
import MapView from '@renderer/features/map/MapView.vue'
import MissionView from '@renderer/features/mission/MissionView.vue'
import ResultsView from '@renderer/features/results/ResultsView.vue'
import StudiesView from '@renderer/features/studies/StudiesView.vue'

export const VIEWS: { id: string; title: string; component: Component }[] = [
  { id: 'mission', title: 'Mission', component: MissionView },
  { id: 'results', title: 'Results', component: ResultsView },
  { id: 'map', title: 'Memory map', component: MapView },
  { id: 'codes', title: 'Codes', component: CodesView },
  { id: 'studies', title: 'Studies', component: StudiesView },
]
