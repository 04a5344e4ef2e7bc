import type { Codec } from '../contract/codec'

/**
 * What a family writes of its C. The header, and the test against the codec's answers, are common to all.
 * Both texts may use the header's names without their prefix: DATA_SIZE, WORD_SIZE, CLEAN, CORRECTED, DETECTED
 * and `status`.
 */
export interface Software {
  /** Paragraphs for the head of the source file. */
  notes: readonly string[]
  /** Defines `NAME_encode` and `NAME_decode`, with no header but <stdbool.h> and <stdint.h>. */
  source: string
  /**
   * Defines `check_corrections(data, word)`, which damages copies of a codeword in the ways that the code
   * corrects, and passes each to `expect(damaged, CORRECTED, data)`. It may use `get_bit`, `flip_bit` and `COUNT`.
   */
  correctionTest: string
}

/** What `codecs/families/FOLDER/software.ts` exports as `software`. It answers only for its own codecs. */
export type SoftwareWriter = (codec: Codec, name: string) => Software | undefined
