import { defineStore } from 'pinia'
import { ref } from 'vue'

/** Which view the window shows. */
export const useViewStore = defineStore('view', () => ({ active: ref('results') }))
