import type { Api } from '@shared/api'

let connected: Api | undefined

export function setBackend(api: Api): void {
  connected = api
}

/** The service in main, whichever host carries it. */
export function backend(): Api {
  if (!connected) throw new Error('The window is not connected to the simulator.')
  return connected
}
