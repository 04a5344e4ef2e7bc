import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

export const LOOPBACK = '127.0.0.1'

/** Any port, so that the app also works through a tunnel such as `ssh -L 9000:127.0.0.1:8000`. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/

/**
 * The path that a request asks for below `/TOKEN/`, or undefined if it must be refused.
 * Host stops DNS rebinding, Origin stops other sites' pages, and the token stops other users of the machine.
 * The token is in the path because a cookie would be sent to every other port of this host too.
 */
export function admittedPath({ headers, url = '' }: IncomingMessage, token: string): string | undefined {
  const { host = '', origin, upgrade } = headers
  if (!LOOPBACK_HOST.test(host)) return undefined

  // Browsers leave Origin out of a plain GET, but never out of a WebSocket handshake.
  const mustMatch = origin !== undefined || upgrade !== undefined
  if (mustMatch && origin !== `http://${host}`) return undefined

  const prefix = `/${token}/`
  if (!isSameSecret(url.slice(0, prefix.length), prefix)) return undefined
  return url.slice(prefix.length).split('?')[0]
}

function isSameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}
