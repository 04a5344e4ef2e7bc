import { InputError } from '@shared/base/errors/input-error'
import { codeLabel } from '../catalogue/label'
import { createCode } from '../catalogue/registry'
import { exportC } from './c-export'
import { buildCircuit } from './circuit'
import type { CodeExport, ExportedFile } from './export'
import { testBench } from './test-bench'

/**
 * A code's encoder, decoder and self-checking test, as source files. Throws `InputError` if it has none.
 * `samples` is how many patterns the test draws from each large set.
 */
export function exportCode(spec: string, samples?: number): CodeExport {
  const code = createCode(spec)
  const software = exportC(code, samples)
  if (software) return software
  const circuit = buildCircuit(code)
  if ('reason' in circuit)
    throw new InputError(`There is no Verilog for ${codeLabel(code.spec)}. ${circuit.reason}`)
  const bench = testBench(code, circuit, samples)
  const files: ExportedFile[] = [
    { name: `${circuit.encoder.name}.v`, role: 'encoder', text: circuit.encoder.text },
    { name: `${circuit.decoder.name}.v`, role: 'decoder', text: circuit.decoder.text },
    { name: `${bench.name}.v`, role: 'test', text: bench.text },
  ]
  const sources = files.map(({ name }) => name).join(' ')
  const testCommand = `iverilog -Wall -o ${bench.name}.vvp ${sources} && vvp ${bench.name}.vvp`
  return { spec: code.spec, language: 'verilog', files, testCommand }
}
