import { protocol } from 'electron'
import { loadPageFiles } from '../web/page-files'

const SCHEME = 'app'

/** A scheme of our own, because a page on file:// may read any file and cannot be sent headers. */
export const PAGE_URL = `${SCHEME}://scrubjay/`

/** Must be called before the app is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

/** Must be called after the app is ready. */
export function servePage(): void {
  const files = loadPageFiles()
  protocol.handle(SCHEME, ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? files.get(new URL(url).pathname.slice(1)) : undefined
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 })
  })
}
