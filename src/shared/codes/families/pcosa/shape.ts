import { LINE_GENERATOR } from '../../product/line'
import type { TileShape } from '../../product/tile'

/** The whole product of two extended Hamming codes: (64,16), of distance 4 × 4. */
export const FULL_SQUARE: TileShape = { widths: [8, 8, 8, 8, 8, 8, 8, 8], columnGenerator: LINE_GENERATOR }

/** At distance 16, a codeword within 7 flips is the nearest, and no 8 flips lead that close to a wrong one. */
export const RADIUS = 7
