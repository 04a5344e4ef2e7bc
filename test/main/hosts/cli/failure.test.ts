import { afterEach, expect, test, vi } from 'vitest'
import { reportFailure } from '@main/hosts/cli/terminal/failure'
import type { Output } from '@main/hosts/cli/terminal/output'

afterEach(() => vi.unstubAllEnvs())

test.each([
  ['', false],
  ['1', true],
])('a defect exits with 3; SCRUBJAY_DEBUG="%s" shows its stack: %s', (debug, showsStack) => {
  vi.stubEnv('SCRUBJAY_DEBUG', debug)
  const output = { tell: vi.fn(), result: vi.fn() }
  expect(reportFailure(new TypeError('broken'), output as unknown as Output)).toBe(3)
  const told = output.tell.mock.calls.flat().join('\n')
  expect(told).toContain('defect in Scrubjay, not in your input: broken')
  expect(told.includes('failure.test.ts')).toBe(showsStack)
  expect(output.result.mock.calls[0][0]).toMatchObject({ error: { kind: 'internal' } })
})
