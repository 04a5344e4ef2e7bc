import { once } from 'node:events'
import { request, Server } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { WebSocket } from 'ws'
import { InputError } from '@shared/base/errors/input-error'
import { callApi } from '@shared/rpc'
import { serve } from '@main/hosts/web/server'
import { fakeBackend } from '../../../support/fake-backend'
import { folderWith } from '../../../support/folder-with'

async function start(port = 0) {
  const folder = folderWith({
    'page/index.html': 'the page',
    'page/assets/a.js': 'a',
    'private.txt': 'private',
  })
  const backend = fakeBackend()
  const host = await serve(backend, { port, pageFolder: join(folder, 'page') })
  onTestFinished(host.close)
  const url = new URL(host.url)

  /** Sends the path as it is written, which `fetch` would not. */
  async function get(path, options = {}) {
    const [response] = await once(
      request({ host: url.hostname, port: url.port, path, ...options }).end(),
      'response',
    )
    return { status: response.statusCode, headers: response.headers, body: await text(response) }
  }

  async function connect(options = { origin: url.origin }, path = `${url.pathname}rpc`) {
    const socket = new WebSocket(`ws://${url.host}${path}`, options)
    await once(socket, 'open')
    const channel = {
      send: (message) => socket.send(message),
      onMessage: (listener) => socket.on('message', (data) => listener(String(data))),
    }
    return { socket, api: callApi(channel, { progress() {} }).api }
  }
  return { backend, host, folder, url, base: url.pathname, get, connect }
}

describe('listening', () => {
  it('is on 127.0.0.1 only', async () => {
    const listen = vi.spyOn(Server.prototype, 'listen')
    await start()
    expect(listen.mock.contexts[0].address().address).toBe('127.0.0.1')
    listen.mockRestore()
  })

  it('has a new 128-bit token at each start', async () => {
    const [first, second] = [await start(), await start()]
    expect(first.base).toMatch(/^\/[0-9a-f]{32}\/$/)
    expect((await second.get(first.base)).status).toBe(403)
  })

  it('names a port that is busy or impossible', async () => {
    const port = Number((await start()).url.port)
    await expect(start(port)).rejects.toThrow(`Port ${port} is already in use`)
    await expect(start(70_000)).rejects.toThrow(InputError)
  })
})

describe('HTTP', () => {
  it('serves the page with its policy, and its assets with their types', async () => {
    const { get, base } = await start()
    const page = await get(`${base}?a=1`)
    expect(page).toMatchObject({
      status: 200,
      body: 'the page',
      headers: { 'referrer-policy': 'no-referrer' },
    })
    expect(page.headers['content-security-policy']).toMatch(/default-src 'none'.*frame-ancestors 'none'/)
    expect(page.headers['content-security-policy']).not.toMatch(/unsafe|\*/)
    expect((await get(`${base}assets/a.js`)).headers['content-type']).toMatch(/^text\/javascript/)
  })

  it('refuses a request without the token', async () => {
    const { get, base } = await start()
    for (const path of ['/', '/assets/a.js', `/${'0'.repeat(32)}/`, `${base.slice(0, -2)}/`]) {
      expect((await get(path)).status, path).toBe(403)
    }
  })

  it.each([
    { host: 'example.test' },
    { host: '127.0.0.1.example.test' },
    { host: 'example.test', origin: 'http://example.test' },
    { origin: 'http://example.test' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ])('refuses the headers %o, as does the WebSocket', async (headers) => {
    const { get, connect, base, url } = await start()
    expect((await get(base, { headers })).status).toBe(403)
    await expect(connect({ headers: { origin: url.origin, ...headers } })).rejects.toThrow('403')
  })

  it('serves nothing outside the page', async () => {
    const { get, base, folder } = await start()
    const paths = [
      '../private.txt',
      '..%2fprivate.txt',
      '%2e%2e/private.txt',
      '..\\private.txt',
      'assets',
      '%',
    ]
    for (const path of [...paths, encodeURI(join(folder, 'private.txt'))]) {
      expect((await get(base + path)).status, path).toBe(404)
    }
    expect((await get(base, { method: 'POST' })).status).toBe(405)
  })
})

describe('the WebSocket', () => {
  it('wants the token and an Origin', async () => {
    const { connect, url } = await start()
    await expect(connect({ origin: url.origin }, '/rpc')).rejects.toThrow('403')
    await expect(connect({})).rejects.toThrow('403')
  })

  it('drops a page that sends too much, and goes on serving others', async () => {
    const { connect } = await start()
    const { socket } = await connect()
    socket.on('error', () => {}).send('x'.repeat(65 * 2 ** 20))
    await new Promise((resolve) => socket.on('close', resolve))
    expect(await (await connect()).api.examples()).toEqual([])
  })

  it.each(['page', 'host'])('cancels the jobs of a page when the %s closes', async (which) => {
    const { connect, backend, host } = await start()
    const { api, socket } = await connect()
    void api.run('a', { text: '' }, {})
    await vi.waitFor(() => expect(backend.running.size).toBe(1))
    await (which === 'page' ? socket : host).close()
    await vi.waitFor(() => expect(backend.running.size).toBe(0))
  })
})
