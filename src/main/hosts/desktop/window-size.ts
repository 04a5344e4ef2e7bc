import { type BrowserWindow, screen } from 'electron'
import { z } from 'zod'
import { ifPossible, type Preferences } from '@main/files/preferences'

const storedSize = z.object({ width: z.int().positive(), height: z.int().positive(), maximized: z.boolean() })
export type WindowSize = z.infer<typeof storedSize>

/** As the window was last closed, but no larger than today's screen. */
export async function lastSize(preferences: Preferences): Promise<WindowSize> {
  const size = (await preferences.read('window', storedSize)) ?? {
    width: 1360,
    height: 860,
    maximized: false,
  }
  const { width, height } = screen.getPrimaryDisplay().workAreaSize
  return { ...size, width: Math.min(size.width, width), height: Math.min(size.height, height) }
}

export function rememberSize(window: BrowserWindow, preferences: Preferences): void {
  window.on('close', () => {
    const { width, height } = window.getNormalBounds()
    void ifPossible(preferences.write('window', { width, height, maximized: window.isMaximized() }))
  })
}
