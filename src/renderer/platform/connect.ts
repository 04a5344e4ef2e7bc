import type { Api, ApiEvents } from '@shared/api'
import type { HostApi, HostEvents } from '@shared/host-api'
import { callApi } from '@shared/rpc'
import { BRIDGE_NAME, type Channel, SOCKET_PATH } from '@shared/rpc-wire'

/** Reaches main through whichever host shows this page. `onLost` is called if the web host goes away later. */
export async function connect(events: ApiEvents & HostEvents, onLost: () => void): Promise<Api & HostApi> {
  const bridge = Reflect.get(window, BRIDGE_NAME) as Channel | undefined
  if (bridge) return callApi(bridge, events).api

  const socket = await openSocket()
  const channel: Channel = {
    send: (text) => socket.send(text),
    onMessage: (listener) => socket.addEventListener('message', ({ data }) => listener(data)),
  }
  const { api, close } = callApi(channel, events)
  socket.addEventListener('close', () => {
    close(new Error('The connection to Scrubjay was lost.'))
    onLost()
  })
  return api
}

function openSocket(): Promise<WebSocket> {
  const url = new URL(SOCKET_PATH, location.href)
  url.protocol = 'ws:'
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(url)
    socket.addEventListener('open', () => resolve(socket))
    socket.addEventListener('error', () => reject(new Error('Scrubjay is not running at this address.')))
  })
}

let service: Api | undefined

export function setBackend(api: Api): void {
  service = api
}

/** The service in main, whichever host carries it. */
export function backend(): Api {
  if (!service) throw new Error('The window is not connected to the simulator.')
  return service
}

let hostApi: HostApi | undefined

export function setHost(api: HostApi): void {
  hostApi = api
}

/** The user's files, which main keeps behind handles. */
export function host(): HostApi {
  if (!hostApi) throw new Error('The window is not connected to Scrubjay.')
  return hostApi
}
