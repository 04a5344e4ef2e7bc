import type { Service } from '@main/service'
import { serve, type ServeOptions } from '../../web/server'
import { onInterrupt } from '../terminal/interrupt'

/** Serves the app on loopback until Ctrl-C. `announce` gets the address, and a line that gives it. */
export async function serveUntilInterrupted(
  service: Service,
  options: ServeOptions,
  announce: (url: string, line: string) => void,
): Promise<void> {
  const server = await serve(service, options)
  await new Promise<void>((resolve) => {
    onInterrupt(resolve)
    announce(server.url, `Open ${server.url} in a browser. Ctrl-C stops the server.`)
  })
  await server.close()
}
