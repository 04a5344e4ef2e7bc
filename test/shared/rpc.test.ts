import { EventEmitter } from 'node:events'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { reactive } from 'vue'
import { InputError } from '@shared/base/errors/input-error'
import { answerApi, callApi } from '@shared/rpc'
import { fakeBackend } from '../support/fake-backend'

const scenario = { text: 'version: 1' }

function openPage(backend = fakeBackend()) {
  const wire = new EventEmitter()
  const end = (inbox, outbox) => ({
    send: (text) => void wire.emit(outbox, structuredClone(text)),
    onMessage: (listener) => void wire.on(inbox, listener),
  })
  const progress = vi.fn()
  const hangUp = answerApi(end('main', 'page'), backend)
  return { ...callApi(end('page', 'main'), { progress }), backend, progress, hangUp, wire }
}

afterEach(() => vi.useRealTimers())

describe('calls from a page', () => {
  it('carry reactive proxies as plain data', async () => {
    const request = { scenario, seed: 3, toHours: 1e-300 }
    expect(await openPage().api.frame('map', reactive(request))).toEqual(request)
  })

  it.each([NaN, Infinity])('refuse %s, which JSON would turn into null', async (precision) => {
    const { api, backend } = openPage()
    await expect(api.run('a', scenario, { precision })).rejects.toThrow(/^precision: Expected a finite/)
    expect(backend.run).not.toHaveBeenCalled()
  })

  it('get an InputError back with its problems', async () => {
    const { api, backend } = openPage()
    const problems = [{ message: 'Expected a time.', key: 'scrub.period', line: 7, file: 'a.yaml' }]
    backend.examples.mockRejectedValue(new InputError(problems))
    const error = await api.examples().catch((thrown) => thrown)
    expect(error).toBeInstanceOf(InputError)
    expect(error.problems).toEqual(problems)
  })

  it('get an AbortError back from a cancelled run', async () => {
    const { api } = openPage()
    const outcome = api.run('a', scenario, {}).catch((error) => error)
    await api.cancel('a')
    expect(await outcome).toMatchObject({ name: 'AbortError', message: 'Cancelled.' })
  })

  it('follow and cancel a coverage job as they do a run', async () => {
    const { api, progress } = openPage()
    const outcome = api.coverage('a', { code: 'hsiao' }).catch((error) => error)
    await api.cancel('a')
    expect(await outcome).toMatchObject({ name: 'AbortError' })
    expect(progress.mock.calls).toEqual([['a', { stage: 'Starting', fraction: 0 }]])
  })

  it.each(['close', 'onProgress', 'constructor', 'toString', '__proto__'])(
    'cannot reach %s',
    async (name) => {
      await expect(openPage().api[name]()).rejects.toThrow('not found')
    },
  )

  it('wait for as long as the channel is open', async () => {
    vi.useFakeTimers()
    const { api, close } = openPage()
    const rejected = vi.fn()
    const outcome = api.run('a', scenario, {}).catch(rejected)
    await vi.advanceTimersByTimeAsync(24 * 3600_000)
    expect(rejected).not.toHaveBeenCalled()
    close(new Error('Lost.'))
    await outcome
    expect(rejected.mock.calls[0][0].message).toBe('Lost.')
  })

  it('are still answered after garbled messages', async () => {
    const { api, wire } = openPage()
    for (const text of [
      '',
      '{',
      'null',
      '7',
      '{"t":"q"}',
      '{"t":"q","m":"run","a":3}',
      '{"e":{"problems":1}}',
    ]) {
      wire.emit('main', text)
    }
    expect(await api.examples()).toEqual([])
  })
})

describe('two pages that give their jobs the same name', () => {
  async function startBoth() {
    const backend = fakeBackend()
    const pages = [openPage(backend), openPage(backend)]
    for (const { api } of pages) api.run('a', scenario, {}).catch(() => {})
    await vi.waitFor(() => expect(backend.running.size).toBe(2))
    return { backend, pages, jobs: [...backend.running.keys()] }
  }

  it('each hear only their own progress', async () => {
    for (const { progress } of (await startBoth()).pages) {
      expect(progress.mock.calls).toEqual([['a', { stage: 'Starting', fraction: 0 }]])
    }
  })

  it('lose only their own job when they close', async () => {
    const { backend, pages, jobs } = await startBoth()
    pages[0].hangUp()
    expect([...backend.running.keys()]).toEqual([jobs[1]])
    expect(backend.listeners.size).toBe(1)
  })
})
