import { Random } from '@shared/base/math/random'
import type { Granularity } from '@shared/memory/address-space'
import type { Dram } from '@shared/memory/dram'
import type { Intensity } from '../time/intensity'
import { kindOver, randomPart } from './cell-source'
import type { FaultKind, Region, RegionSource } from './fault'

/** Whether a fault keeps to one rank, one bank, one row and one place in the row. */
export const EXTENTS = {
  column: [true, true, false, true],
  row: [true, true, true, false],
  bank: [true, true, false, false],
  device: [true, false, false, false],
}

export function devicesOf({ module }: Dram): number {
  return module.ranks * module.devices
}

/** In every word of its box, a fault gives the bits that it covers a random error that is not zero. */
export function regionSource(
  groups: number[][],
  extent: Granularity,
  description: Omit<FaultKind, 'footprint'>,
  sites: number,
  intensity: Intensity,
): RegionSource {
  const kind = kindOver(groups, true, description)
  const errors = new Random(0)
  return {
    kind,
    extent,
    sites,
    intensity,
    create(box, at, random) {
      const [bits, seed] = [groups[random.below(groups.length)], random.int32()]
      const region: Region = {
        box,
        at,
        kind,
        bits,
        scrambles: true,
        faultIn: (word) => ({ word, at, bits: randomPart(bits, errors.reseed(seed, word, 0)), kind, region }),
      }
      return region
    },
  }
}
