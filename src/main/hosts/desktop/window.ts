import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { BrowserWindow, nativeTheme, type WebContents } from 'electron'
import { answerApi, type Backend } from '@shared/rpc'
import type { Channel } from '@shared/rpc-wire'
import { PAGE_URL } from './page'
import type { PageLink } from './page-link'
import { IPC_CHANNEL } from './signals'
import type { WindowSize } from './window-size'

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
