import { defineStore } from 'pinia'
import { computed, ref, watch, watchEffect } from 'vue'
import type { Theme } from '@shared/host-api'
import { host } from '@renderer/platform/connect'

const TOKENS = [
  'surface',
  'border',
  'text',
  'muted',
  'accent',
  'good',
  'danger',
  'grid',
  'array',
  'check-cell',
  'word-line',
  'stuck',
  'erasure',
  'upset',
  'corrected',
  'due',
  'sdc',
  'font',
] as const

/** The design tokens that canvases need, since they cannot read CSS variables. */
export type Palette = Record<(typeof TOKENS)[number], string> & { series: string[] }

function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement)
  const read = (name: string): string => style.getPropertyValue(`--${name}`)
  const series = [1, 2, 3, 4, 5, 6, 7, 8].map((place) => read(`series-${place}`))
  return { ...Object.fromEntries(TOKENS.map((name) => [name, read(name)])), series } as Palette
}

export const useThemeStore = defineStore('theme', () => {
  const system = matchMedia('(prefers-color-scheme: dark)')
  const systemIsDark = ref(system.matches)
  system.addEventListener('change', () => (systemIsDark.value = system.matches))

  const choice = ref<Theme>('system')
  const dark = computed(() => (choice.value === 'system' ? systemIsDark.value : choice.value === 'dark'))
  const palette = ref(readPalette())

  watchEffect(() => {
    document.documentElement.dataset.theme = dark.value ? 'dark' : 'light'
    palette.value = readPalette()
  })

  /**
   * The browser's own storage will not do. It is tied to the port, which is new at each start of the web host, and
   * a second desktop app waits seconds for the first one's lock on it (electron/electron#22438).
   */
  function keepInHost(kept: Theme | undefined): void {
    if (kept) choice.value = kept
    // If main cannot be told, a banner already says that the connection is lost.
    watch(choice, (theme) =>
      host()
        .keepTheme(theme)
        .catch(() => {}),
    )
  }

  return { choice, palette, keepInHost }
})
