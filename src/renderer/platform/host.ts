import type { HostApi } from '@shared/host-api'

let connected: HostApi | undefined

export function setHost(api: HostApi): void {
  connected = api
}

/** The user's files, which main keeps behind handles. */
export function host(): HostApi {
  if (!connected) throw new Error('The window is not connected to Scrubjay.')
  return connected
}
