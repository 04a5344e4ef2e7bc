import { vi } from 'vitest'

/** A backend whose jobs last until they are cancelled. */
export function fakeBackend() {
  const listeners = new Set<(job: string, progress: object) => void>()
  const running = new Map<string, (error: Error) => void>()
  const startJob = (job: string) => {
    for (const listener of listeners) listener(job, { stage: 'Starting', fraction: 0 })
    return new Promise((_resolve, reject) => running.set(job, reject))
  }
  return {
    listeners,
    running,
    opening: vi.fn(async () => ({ scenario: { text: 'version: 1' } })),
    examples: vi.fn(async () => []),
    exampleStudies: vi.fn(async () => []),
    design: vi.fn(startJob),
    study: vi.fn(startJob),
    frame: vi.fn(async (_job, request) => request),
    report: vi.fn(async () => ({ fileName: 'report.html', mediaType: 'text/html', base64: btoa('<html>') })),
    exportCode: vi.fn(async (spec) => ({ spec, language: 'verilog', files: [], testCommand: '' })),
    close: vi.fn(),
    run: vi.fn(startJob),
    cost: vi.fn(startJob),
    coverage: vi.fn(startJob),
    compareCodes: vi.fn(startJob),
    async cancel(job: string) {
      running.get(job)?.(new DOMException('Cancelled.', 'AbortError'))
      running.delete(job)
    },
    onProgress(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
