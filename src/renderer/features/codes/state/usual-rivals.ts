import { createCode } from '@shared/codes/catalogue/registry'
import type { Scenario } from '@shared/scenario/scenario'

const FOR_DRAM = ['hsiao:k=64', 's4ed:k=64', 'rs:n=18,k=16,m=8', 'rs:n=36,k=32,m=8', 'rs:n=40,k=32,m=8']
const LONGEST_SHORT_WORD = 256

/** The codes that an engineer would weigh first for this kind of memory, as canonical specs. */
export function usualRivals(scenario: Scenario | undefined): string[] {
  const k = scenario ? createCode(scenario.code).codec.k : 32
  const specs = scenario?.memory.technology === 'dram' ? FOR_DRAM : forArray(k)
  return specs.map((spec) => createCode(spec).spec)
}

function forArray(dataBits: number): string[] {
  if (dataBits > LONGEST_SHORT_WORD) return [2, 4, 8].map((t) => `bch:k=${Math.min(dataBits, 8192)},t=${t}`)
  const k = dataBits <= 16 ? 16 : dataBits <= 32 ? 32 : 64
  const twoDimensional = k === 16 ? 'matrix-code' : `parity4d:rows=${k / 8},columns=8`
  return [`hamming:k=${k}`, `hsiao:k=${k}`, `daec:k=${k}`, `bch:k=${k},t=2`, `bch:k=${k},t=3`, twoDimensional]
}
