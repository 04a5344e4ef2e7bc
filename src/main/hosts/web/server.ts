import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer, type WebSocket } from 'ws'
import { InputError } from '@shared/base/errors/input-error'
import type { PageHost } from '@shared/host-api'
import { answerApi, type Backend } from '@shared/rpc'
import { type Channel, SOCKET_PATH } from '@shared/rpc-wire'
import { UserFiles } from '@main/documents/user-files'
import { Preferences } from '@main/files/preferences'
import { admittedPath, LOOPBACK } from './guard'
import { loadPageFiles } from './page-files'

export interface ServeOptions {
  /** Default 0: any free port. */
  port?: number
  /** Default: the built renderer. */
  pageFolder?: string
  /** The file named on the command line: the only one that a page may save in place. */
  file?: string
}

export interface WebHost {
  /** Holds the token: whoever has it can use the app. */
  url: string
  /** Cancels the pages' jobs, and leaves the service open. */
  close(): Promise<void>
}

/** A draft holds two versions of a scenario, each with up to two spectra of 8 MiB, and JSON escapes add to that. */
const MAX_MESSAGE_BYTES = 64 * 2 ** 20

/** Serves the app to browsers on this machine. */
export async function serve(
  backend: Backend,
  { port = 0, pageFolder, file }: ServeOptions = {},
): Promise<WebHost> {
  const token = randomBytes(16).toString('hex')
  const files = loadPageFiles(pageFolder)
  const preferences = new Preferences()
  const userFiles = new UserFiles({ preferences, file })
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES })

  const server = createServer((request, response) => {
    const path = admittedPath(request, token)
    if (path === undefined) return refuse(response, 403, 'Open the whole address that Scrubjay printed.')
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Not allowed.')
    const file = files.get(path)
    if (!file) return refuse(response, 404, 'Not found.')
    response.writeHead(200, file.headers).end(file.body)
  })

  server.on('upgrade', (request, stream, head) => {
    if (admittedPath(request, token) === SOCKET_PATH) {
      sockets.handleUpgrade(request, stream, head, (socket) =>
        answerPage(socket, backend, userFiles.forPage()),
      )
    } else {
      stream.on('error', () => stream.destroy())
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy())
    }
  })

  await listen(server, port)
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      const closed = [server, sockets].map((each) => new Promise((resolve) => each.close(resolve)))
      for (const socket of sockets.clients) socket.terminate()
      server.closeAllConnections()
      await Promise.all([...closed, preferences.settled()])
    },
  }
}

function answerPage(socket: WebSocket, backend: Backend, host: PageHost): void {
  const channel: Channel = {
    send: (text) => socket.send(text),
    onMessage: (listener) => socket.on('message', (data) => listener(String(data))),
  }
  socket.on('close', answerApi(channel, backend, host))
  socket.on('error', () => socket.terminate())
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`)
}

const PORT_TROUBLE: Record<string, string> = {
  EADDRINUSE: 'is already in use',
  EACCES: 'is not open to this user',
  ERR_SOCKET_BAD_PORT: 'is not a whole number from 0 to 65535',
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (error) {
    const trouble = PORT_TROUBLE[(error as NodeJS.ErrnoException).code ?? '']
    throw trouble ? new InputError(`Port ${port} ${trouble}. Choose another, or 0 for any free port.`) : error
  }
}
