import { afterEach, expect, test, vi } from 'vitest'
import { ProgressLine } from '@main/hosts/cli/terminal/progress'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

function tenSecondsOfProgress(isTTY: boolean) {
  vi.useFakeTimers()
  vi.stubEnv('TERM', 'xterm')
  const written: string[] = []
  const line = new ProgressLine({ isTTY, columns: 12, write: (text) => written.push(String(text)) > 0 })
  for (let step = 1; step <= 200; step++) {
    vi.advanceTimersByTime(50)
    line.show({ stage: 'Playing', fraction: step / 200 })
  }
  line.clear()
  return written
}

test('a log gets a line every five seconds', () => {
  expect(tenSecondsOfProgress(false)).toEqual(['Playing: 50 %\n', 'Playing: 100 %\n'])
})

test('a terminal gets one line, cut to its width and cleared at the end', () => {
  const written = tenSecondsOfProgress(true)
  expect(written.join('')).not.toContain('\n')
  expect(written.slice(-2)).toEqual(['\r\x1b[KPlaying: 10', '\r\x1b[K'])
})
