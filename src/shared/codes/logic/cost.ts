/** Logic made of two-input gates. `depth` counts those on the longest path from an input to an output. */
export interface CircuitCost {
  gates: number
  depth: number
}

export interface Synthesis {
  encoder: CircuitCost
  decoder: CircuitCost
  /** With its version. */
  tool: string
}

/** Gates by the formulas of a code's paper, for the circuit that the paper draws. */
export interface GateCount {
  source: string
  circuit: string
  parts: { name: string; gates: number }[]
  transistors: number
}

/** In the paper's own unit. */
export interface PublishedFigure {
  value: number
  unit: string
}

/** What a paper's authors measured on their own circuit. It can be compared with nothing of ours. */
export interface PublishedCost {
  circuit: string
  area?: PublishedFigure
  delay?: PublishedFigure
  power?: PublishedFigure
  process: string
  /** Author, title, year and table. */
  source: string
}

/** What a code costs in hardware. A figure that is not known is absent, never zero. */
export interface CodeCost {
  spec: string
  /** Of a linear code: the XOR gates of its syndrome, a tree for each row of the systematic matrix. */
  syndrome?: CircuitCost
  /** There is either this or `notMeasured`. */
  synthesis?: Synthesis
  /** Why there is no synthesis, as a sentence. */
  notMeasured?: string
  counted?: GateCount
  published: PublishedCost[]
}

export interface CostOptions {
  /** For each circuit. One that takes longer is not measured. */
  timeLimitSeconds?: number
}
