import type { CellState } from '@shared/results/frame'

export interface Mark {
  label: string
  meaning: string
  /** An SVG path within the unit square around the origin, shared by the canvas and the legend. */
  path: string
  filled: boolean
  /** The least half-width in pixels, however small the cells are. */
  minRadius: number
}

/** The width of an outlined mark's line, in half-widths of the mark. */
export const MARK_LINE = 0.5

/** Each has the colour token of its own name. */
export const MARKS: Record<CellState, Mark> = {
  corrected: {
    label: 'Corrected',
    meaning: 'Was wrong during this step, and has been put right',
    path: 'M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0',
    filled: false,
    minRadius: 3,
  },
  upset: {
    label: 'Upset',
    meaning: 'Wrong until its word is rewritten',
    path: 'M-1-1h2v2h-2z',
    filled: true,
    minRadius: 3,
  },
  stuck: {
    label: 'Stuck',
    meaning: 'Damaged for good: writing does not mend it',
    path: 'M0-1.3L1.3 0L0 1.3L-1.3 0z',
    filled: true,
    minRadius: 3.5,
  },
  erasure: {
    label: 'Erasure',
    meaning: 'Flagged to the decoder as not to be trusted',
    path: 'M-1.1-.5h2.2M-1.1 .5h2.2',
    filled: false,
    minRadius: 4,
  },
  due: {
    label: 'DUE',
    meaning: 'Part of a detected uncorrectable error',
    path: 'M-1-1L1 1M1-1L-1 1',
    filled: false,
    minRadius: 5,
  },
  sdc: {
    label: 'SDC',
    meaning: 'Part of a silent data corruption',
    path: 'M0-1.1L1.1 1H-1.1z',
    filled: true,
    minRadius: 5,
  },
}
