import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect } from 'vitest'
import { exportCode } from '@shared/codes/circuits/export-code'
import { findTool } from '../../scripts/test-tools.js'

const iverilog = findTool('iverilog')

/** For `describe.skipIf(noIcarus)`. In CI nothing is skipped, so a missing tool fails. */
export const noIcarus = !iverilog && !process.env.CI

/** Compiles the files as Verilog-2001 with every warning on, and runs them. */
export function simulate(files: readonly { name: string; text: string }[]) {
  if (!iverilog) throw new Error('iverilog was not found. Install it, or set SCRUBJAY_IVERILOG.')
  const cwd = mkdtempSync(join(tmpdir(), 'scrubjay-verilog-'))
  try {
    for (const { name, text } of files) writeFileSync(join(cwd, name), text)
    const options = { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 100_000 } as const
    const names = files.map(({ name }) => name)
    const compiled = spawnSync(iverilog, ['-g2001', '-Wall', '-o', 'bench.vvp', ...names], options)
    const ran = spawnSync(join(dirname(iverilog), 'vvp'), ['bench.vvp'], options)
    return { warnings: compiled.stdout + compiled.stderr, output: ran.stdout, status: ran.status }
  } finally {
    rmSync(cwd, { recursive: true })
  }
}

/** Expects a code's Verilog to compile without a warning, and to pass its bench. */
export function expectBenchToPass(spec: string, samples = Number(process.env.SCRUBJAY_BENCH_SAMPLES ?? 8)) {
  const { warnings, output, status } = simulate(exportCode(spec, samples).files)
  expect(warnings).toBe('')
  expect(output.slice(0, 1000)).toMatch(/^PASS: \d+ checks\n$/)
  expect(status).toBe(0)
}
