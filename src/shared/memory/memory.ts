export type Memory = ArrayMemory | DramModule

interface Words {
  words: number
  /** A multiple of `interleave`. The last row may be partly filled. */
  wordsPerRow: number
  interleave: number
  /** How many words that the scrubber finds stuck can be replaced. */
  spares?: number
  /** How many consecutive codewords one access takes: a line. 1 if absent. */
  wordsPerRead?: number
}

export interface ArrayMemory extends Words {
  technology: 'sram' | 'mram' | 'nand'
  /** With `tile`, a word takes the rows and columns of its code's grid. Otherwise it lies along one row. */
  placement?: 'row' | 'tile'
}

/** A word lies across all devices of a rank, over n / (devices × deviceWidth) consecutive columns. */
export interface DramModule extends Words {
  technology: 'dram'
  ranks: number
  /** In one rank. */
  devices: number
  deviceWidth: number
  banks: number
  rows: number
  columns: number
  /** Each device guards every 128 bits of a row with a single-error-correcting code of its own. */
  onDieEcc: boolean
}
