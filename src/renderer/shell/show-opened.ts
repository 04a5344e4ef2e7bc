import type { Opened } from '@shared/host-api'
import type { Reportable } from '@shared/saved/report'
import { useCodeImportStore } from '@renderer/features/codes/import/store'
import { useCodeComparisonStore } from '@renderer/features/codes/state/comparison'
import { useCodesViewStore } from '@renderer/features/codes/state/view'
import { useStudiesStore } from '@renderer/features/studies/store'
import { useFileStore } from '@renderer/state/files'
import { useRunStore } from '@renderer/state/run'
import { useViewStore } from '@renderer/state/view'

/** Takes a file of any kind to its view. */
export function showOpened(file: Opened): void {
  if ('scenario' in file) return useFileStore().open(file.scenario, file.handle)
  if ('study' in file) return useStudiesStore().open(file)
  if ('saved' in file) return showResult(file.saved, file.fileName)
  showCodes('import')
  useCodeImportStore().load(file.codeText, file.fileName)
}

/** Its scenario gets no handle, so that Save never writes over the result. */
function showResult(saved: Reportable, fileName: string): void {
  if (saved.format === 'scrubjay-study')
    return useStudiesStore().open({ study: saved.study, result: saved, fileName })
  const show = (): void => {
    if (saved.format === 'scrubjay-result') {
      useRunStore().show(saved)
      useViewStore().active = 'results'
    } else {
      useCodeComparisonStore().chosen = saved.codes.map(({ spec }) => spec)
      showCodes('compare')
    }
  }
  if (saved.scenario) useFileStore().open(saved.scenario, undefined, show)
  else show()
}

function showCodes(tab: string): void {
  useViewStore().active = 'codes'
  useCodesViewStore().tab = tab
}
