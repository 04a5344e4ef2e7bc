import { contextBridge, ipcRenderer } from 'electron'
import { BRIDGE_NAME, type Channel } from '@shared/rpc-wire'
import { IPC_CHANNEL } from './signals'

// Only text crosses: the page gets neither `ipcRenderer` nor its events.
const bridge: Channel = {
  send: (text) => ipcRenderer.send(IPC_CHANNEL, text),
  onMessage: (listener) => void ipcRenderer.on(IPC_CHANNEL, (_event, text: string) => listener(text)),
}

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge)
