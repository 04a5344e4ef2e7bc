import { expect, it, vi } from 'vitest'
import { defineBriefTask, defineTask, type Runner } from '@main/jobs/job'
import { sparingThreads } from '@main/jobs/sparing-threads'

const brief = defineBriefTask('brief', (_: null, input: number) => `here ${input}`)
const onThreads: Runner = async (_task, _subject, input) => `thread ${input}` as never
const PATIENT = { waiting: Infinity, call: Infinity }

it('keeps brief tasks on this thread, and sends the others away', async () => {
  const runner = sparingThreads(onThreads, () => PATIENT)
  const calls = [
    runner(brief, null, 1),
    runner(defineTask('long', brief.run), null, 2),
    runner(brief, null, 3),
  ]
  expect(await Promise.all(calls)).toEqual(['here 1', 'thread 2', 'here 3'])
})

it('turns to threads once calls have waited for each other, and not for calls that come singly', async () => {
  const runner = sparingThreads(onThreads, () => ({ ...PATIENT, waiting: 0 }))
  expect([await runner(brief, null, 1), await runner(brief, null, 2)]).toEqual(['here 1', 'here 2'])
  const together = await Promise.all([3, 4, 5].map((input) => runner(brief, null, input)))
  expect(together).toEqual(['here 3', 'thread 4', 'thread 5'])
})

it('turns to threads after a call that was not brief after all', async () => {
  const runner = sparingThreads(onThreads, () => ({ ...PATIENT, call: 0 }))
  expect([await runner(brief, null, 1), await runner(brief, null, 2)]).toEqual(['here 1', 'thread 2'])
})

it('hears a cancellation between calls, and goes on after a call that fails', async () => {
  const runner = sparingThreads(onThreads, () => PATIENT)
  const controller = new AbortController()
  const run = vi.fn(() => void setImmediate(() => controller.abort()))
  const task = defineBriefTask('cancelling', run)
  const calls = [1, 2].map((input) => runner(task, null, input, controller.signal))
  await expect(calls[1]).rejects.toMatchObject({ name: 'AbortError' })
  expect(run).toHaveBeenCalledTimes(1)
  expect(await runner(brief, null, 3)).toBe('here 3')
})
