import { z } from 'zod'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { BrowserWindow, nativeTheme, screen, type WebContents } from 'electron'
import { answerApi, type Backend } from '@shared/rpc'
import type { Channel } from '@shared/rpc-wire'
import { ifPossible, type Preferences } from '@main/files/preferences'
import { PAGE_URL } from './page'
import type { PageLink } from './page-link'
import { IPC_CHANNEL } from './signals'

const storedSize = z.object({ width: z.int().positive(), height: z.int().positive(), maximized: z.boolean() })
type WindowSize = z.infer<typeof storedSize>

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

export function createWindow({ width, height, maximized }: WindowSize): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Scrubjay',
    width,
    height,
    minWidth: 980,
    minHeight: 560,
    // Shown until the page is painted: its `--page` colour.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12161c' : '#f3f5f7',
    webPreferences: {
      preload: join(fileURLToPath(import.meta.url), '../../preload/preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  confine(window.webContents)
  if (maximized) window.maximize()
  return window
}

function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    const isReload = event.url === PAGE_URL
    if (!isReload) event.preventDefault()
  })
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  contents.session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  contents.session.setPermissionCheckHandler(() => false)
}

/** Each load of the page gets a conversation of its own, which starts with the page's first message. */
export function answerPages(contents: WebContents, backend: Backend, link: PageLink): void {
  let receive: (text: string) => void
  let hangUp: (() => void) | undefined
  const channel: Channel = {
    send: (text) => contents.send(IPC_CHANNEL, text),
    onMessage: (listener) => (receive = listener),
  }

  contents.ipc.on(IPC_CHANNEL, ({ senderFrame }, text: string) => {
    if (senderFrame?.parent !== null || !senderFrame.url.startsWith(PAGE_URL)) return
    hangUp ??= answerApi(channel, backend, link.newPage())
    receive(text)
  })

  const onPageGone = (): void => {
    hangUp?.()
    hangUp = undefined
  }
  contents.on('did-navigate', onPageGone)
  contents.on('render-process-gone', onPageGone)
  contents.on('destroyed', onPageGone)
}
