import { z } from 'zod'
import type { Obstacle } from '../contract/family'
import type { BlockShape } from './parity-block'

const LONGEST_SIDE = 4096
const MOST_DATA_BITS = 65536

/** The parameters that size a block. */
export const blockSize = {
  rows: z.int().min(1).max(LONGEST_SIDE).default(4).describe('Rows of data bits in a block'),
  columns: z.int().min(1).max(LONGEST_SIDE).default(8).describe('Data bits in a row'),
}

export function oversizedBlock({ rows, columns }: BlockShape): Obstacle<BlockShape> | undefined {
  if (rows * columns <= MOST_DATA_BITS) return undefined
  return {
    reason: `a block has at most ${MOST_DATA_BITS} data bits.`,
    nearest: { rows: Math.floor(MOST_DATA_BITS / columns) },
  }
}
