import type { Code } from '../contract/codec'

/**
 * The insides of a code's two combinational modules, as sections of Verilog. The ports are fixed, and are wires:
 * the encoder turns `data` into `word`, and the decoder turns `word`, with `erasures` if the codec uses them,
 * into `data`, `corrected` and `detected`.
 */
export interface Logic {
  /** How the decoder works, in a sentence or two for its header. */
  method: string
  encoder: readonly string[]
  decoder: readonly string[]
}

/** Why some codes of a family have no circuit, as a sentence that says which ones do. */
export interface NoCircuit {
  reason: string
}

/** What `codecs/families/NAME/circuit.ts` exports as `circuit`. */
export type CircuitGenerator = (code: Code) => Logic | NoCircuit
