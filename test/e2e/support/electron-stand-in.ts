import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { runInNewContext } from 'node:vm'
import { vi } from 'vitest'

/** As much of the `electron` module as the desktop host uses, with Electron's rules on order. */
export function electronStandIn() {
  let isReady = false
  const windows: BrowserWindow[] = []
  const schemes = new Map()
  const needReady = (wanted: boolean, what: string) => {
    if (isReady !== wanted) throw new Error(`${what} only ${wanted ? 'after' : 'before'} the app is ready`)
  }

  const app = Object.assign(new EventEmitter(), {
    isPackaged: false,
    switches: {} as Record<string, string>,
    commandLine: {
      appendSwitch(name: string, value = '') {
        needReady(false, 'Switches take effect')
        app.switches[name] = value
      },
    },
    getPath: vi.fn((name: string) => resolve('/home/someone', name)),
    whenReady: () => new Promise((done) => setTimeout(done)).then(() => void (isReady = true)),
    quit: () => app.emit('will-quit', { preventDefault() {} }),
    exit: vi.fn(),
  })

  const protocol = {
    registerSchemesAsPrivileged: () => needReady(false, 'Schemes can be declared'),
    handle(scheme, handler) {
      needReady(true, 'Schemes can be handled')
      schemes.set(`${scheme}:`, handler)
    },
  }

  class BrowserWindow extends EventEmitter {
    getNormalBounds = vi.fn(() => ({ x: 0, y: 0, width: 1100, height: 700 }))
    isMaximized = () => true
    maximize = vi.fn()
    url = ''
    toPage = new EventEmitter()
    webContents = Object.assign(new EventEmitter(), {
      ipc: new EventEmitter(),
      send: (channel, ...args) => deliver(this.toPage, channel, {}, args),
      setWindowOpenHandler: vi.fn(),
      session: Object.assign(new EventEmitter(), {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerLanguages: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
      }),
    })

    constructor(readonly options) {
      super()
      needReady(true, 'Windows can be made')
      windows.push(this)
      app.emit('session-created', this.webContents.session)
    }

    async loadURL(url) {
      this.url = url
    }

    /** Loads a new document: runs the built preload as a sandbox would, and returns the globals it exposes. */
    loadPage(senderFrame = { parent: null, url: this.url }) {
      this.toPage = new EventEmitter()
      this.webContents.emit('did-navigate')
      const exposed = {}
      const electron = {
        contextBridge: { exposeInMainWorld: (name, value) => (exposed[name] = Object.freeze(value)) },
        ipcRenderer: {
          on: this.toPage.on.bind(this.toPage),
          send: (channel, ...args) => deliver(this.webContents.ipc, channel, { senderFrame }, args),
        },
      }
      const require = (name) => {
        if (name !== 'electron') throw new Error(`A sandboxed preload cannot load ${name}`)
        return electron
      }
      runInNewContext(readFileSync(this.options.webPreferences.preload, 'utf8'), { require, exports: {} })
      return exposed
    }
  }

  const Menu = {
    /** Hears of each menu that pops up, with its items. */
    popups: vi.fn(),
    buildFromTemplate: (template) =>
      Object.assign([...template], { popup: (options) => Menu.popups(template, options) }),
    setApplicationMenu: vi.fn(),
  }
  const nativeTheme = {
    themeSource: 'system',
    get shouldUseDarkColors() {
      return this.themeSource === 'dark'
    },
  }
  const dialog = {
    showErrorBox: vi.fn(),
    showOpenDialog: vi.fn(),
    showSaveDialog: vi.fn(),
    showMessageBoxSync: vi.fn(),
  }
  const screen = {
    getPrimaryDisplay() {
      needReady(true, 'Screens can be asked for')
      return { workAreaSize: { width: 1920, height: 800 } }
    },
  }
  return {
    module: { app, protocol, BrowserWindow, Menu, dialog, screen, nativeTheme },
    windows,
    fetch: async (url: string): Promise<Response> => schemes.get(new URL(url).protocol)(new Request(url)),
  }
}

function deliver(receiver: EventEmitter, channel: string, event: object, args: unknown[]) {
  const cloned = structuredClone(args)
  setImmediate(() => receiver.emit(channel, event, ...cloned))
}
