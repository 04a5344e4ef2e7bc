import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { reportProgress } from '@renderer/platform/latest-job'
import { useMessageStore } from '@renderer/state/messages'
import { useRunStore } from '@renderer/state/run'
import { settle, setUpStores, text } from './harness'

const result = (name) => ({ name, scenario: { text } })

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

it('never lets a late result or its progress overwrite a newer one', async () => {
  const { runs, cancel } = setUpStores()
  const run = useRunStore()
  run.start()
  run.start()
  expect(cancel.mock.calls).toEqual([[runs[0].args[0]]])
  reportProgress(runs[0].args[0], { stage: 'Old', fraction: 0.5 })
  expect(run.progress).toBeUndefined()
  runs[1].resolve(result('new'))
  await settle()
  runs[0].resolve(result('old'))
  await settle()
  expect([run.result.name, run.running]).toEqual(['new', false])
})

it('marks a result as stale when the text changed during the run', async () => {
  const { runs, scenario } = setUpStores()
  const run = useRunStore()
  run.start()
  scenario.text = text.replace('100 h', '200 h')
  runs[0].resolve(result('first'))
  await settle()
  expect(run.stale).toBe(true)
  scenario.text = text
  expect(run.stale).toBe(false)
})

it('reports a failed run, but not a cancelled one', async () => {
  const { runs } = setUpStores()
  const [run, messages] = [useRunStore(), useMessageStore()]
  run.start()
  run.cancel()
  runs[0].reject(new DOMException('Cancelled', 'AbortError'))
  await settle()
  expect(messages.error).toBeUndefined()
  run.start()
  runs[1].reject(new Error('A worker stopped.'))
  await settle()
  expect([messages.error.detail, run.running]).toEqual(['A worker stopped.', false])
})

async function withResult() {
  const stores = setUpStores()
  const run = useRunStore()
  run.start()
  stores.runs[0].resolve(result('first'))
  await settle()
  return { ...stores, run }
}

it('runs once after a burst of changes, and keeps the last result meanwhile', async () => {
  const { runs, scenario, run } = await withResult()
  for (const period of ['2 h', '20 h']) scenario.edit([['scrub', 'period'], period])
  vi.runAllTimers()
  expect(runs.length).toBe(2)
  expect(runs[1].args[1].text).toContain('20 h')
  expect([run.result.name, run.stale]).toEqual(['first', true])
})

it('runs at once after a quick run, and waits for more keystrokes after a slow one', async () => {
  const { runs, scenario } = await withResult()
  scenario.edit([['scrub', 'period'], '2 h'])
  vi.advanceTimersByTime(1)
  runs[1].resolve({ ...result('slow'), elapsedSeconds: 2 })
  await settle()
  scenario.edit([['scrub', 'period'], '3 h'])
  vi.advanceTimersByTime(200)
  expect(runs.length).toBe(2)
  vi.advanceTimersByTime(100)
  expect(runs.length).toBe(3)
})

it('does not run for a comment, a broken scenario, or a return to the last result', async () => {
  const { runs, scenario, run } = await withResult()
  const stale = [`# Reviewed\n${text}`, 'version: [', text].map((next) => {
    scenario.text = next
    vi.runAllTimers()
    return run.stale
  })
  expect([runs.length, stale]).toEqual([1, [false, true, false]])
})

it('stays cancelled until the next change', async () => {
  const { runs, scenario, run } = await withResult()
  run.options.seed = 7
  vi.runAllTimers()
  run.cancel()
  scenario.text += '# Later\n'
  vi.runAllTimers()
  expect([runs.length, run.cancelled, run.stale]).toEqual([2, true, true])
  run.options.engine = 'rare'
  vi.runAllTimers()
  expect([runs[2].args[2], run.cancelled]).toEqual([
    { engine: 'rare', precision: 0.05, resolveSdc: false, seed: 7 },
    false,
  ])
})
