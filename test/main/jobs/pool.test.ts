import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { expect, it, onTestFinished } from 'vitest'
import { range } from '@shared/base/math/combinations'
import { Pool } from '@main/jobs/pool'
import { folderWith } from '../../support/folder-with'

const WORKER = `export default ([, done, input]) => {
  Atomics.store(done, 0, 1)
  Atomics.notify(done, 0)
  return { output: input }
}`

it('does not lose a task to the thread of one that was cancelled as it answered', async () => {
  const pool = new Pool(join(folderWith({ 'worker.mjs': WORKER }), 'worker.mjs'), 2)
  onTestFinished(() => pool.close())
  const flag = () => new Int32Array(new SharedArrayBuffer(4))
  await pool.run({ name: 'echo' }, flag(), 'warm')

  const [done, cancel] = [flag(), new AbortController()]
  const cancelled = pool.run({ name: 'echo' }, done, 'old', cancel.signal).catch((error) => error.name)
  // Blocking this thread leaves the answer unread.
  Atomics.wait(done, 0, 0)
  Atomics.wait(flag(), 0, 0, 100)
  cancel.abort()

  expect(await pool.run({ name: 'echo' }, flag(), 'new', new AbortController().signal)).toBe('new')
  expect(await cancelled).toBe('AbortError')
})

it('starts no more threads than it has tasks at once, though quick tasks go by while a thread is starting', async () => {
  const worker = `import { threadId } from 'node:worker_threads'
  export default ([, meeting, together]) => {
    Atomics.add(meeting, 0, 1)
    while (Atomics.load(meeting, 0) < together) Atomics.wait(meeting, 1, 0, 1)
    return { output: threadId }
  }`
  const pool = new Pool(join(folderWith({ 'worker.mjs': worker }), 'worker.mjs'), 64)
  onTestFinished(() => pool.close())
  /** The threads that do so many tasks at the same time. */
  const meet = (together) => {
    const meeting = new Int32Array(new SharedArrayBuffer(8))
    return Promise.all(range(together).map(() => pool.run({ name: 'meet' }, meeting, together)))
  }
  const [first] = await meet(1)
  const inTurn = async () => {
    for (let task = 0; task < 10; task++) await meet(1)
  }
  await Promise.all([inTurn(), inTurn()])
  await meet(2)

  // Threads are numbered as they start.
  const next = new Worker('', { eval: true })
  expect(next.threadId - first).toBe(2)
})

it('says in plain words that a thread ran out of memory', async () => {
  // Filling a real heap would take seconds. Node reports it with this code.
  const worker = `export default () => new Promise(() => setImmediate(() => {
    throw Object.assign(new Error('JS heap out of memory'), { code: 'ERR_WORKER_OUT_OF_MEMORY' })
  }))`
  const pool = new Pool(join(folderWith({ 'worker.mjs': worker }), 'worker.mjs'), 1)
  onTestFinished(() => pool.close())
  await expect(pool.run({ name: 'echo' }, {}, '')).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining('more than the 1024 MiB'),
  })
})
