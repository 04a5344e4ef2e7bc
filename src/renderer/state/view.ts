import { defineStore } from 'pinia'
import { type InjectionKey, ref } from 'vue'

/** Which view the window shows. */
export const useViewStore = defineStore('view', () => ({ active: ref('results') }))

/** Takes files of any kind to their view. The shell provides it, since only the shell knows every view. */
export const OPEN_FILES: InjectionKey<(files: File[]) => Promise<void>> = Symbol('open files')
