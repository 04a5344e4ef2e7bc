import { Random } from '@shared/base/math/random'
import { DRAM_MODES, type DramMode } from '@shared/mechanisms/part'
import type { Granularity } from '@shared/memory/address-space'
import type { Dram } from '@shared/memory/dram'
import { CellSource, kindOver, randomPart, singly } from '../faults/cell-source'
import {
  type FaultKind,
  type FaultSource,
  type Region,
  type RegionSource,
  UNTIL_REWRITTEN,
} from '../faults/fault'
import type { Mechanism } from '../faults/mechanism'
import { ConstantIntensity, type Intensity } from '../time/intensity'

/** Whether a fault keeps to one rank, one bank, one row and one place in the row. */
const EXTENTS = {
  column: [true, true, false, true],
  row: [true, true, true, false],
  bank: [true, true, false, false],
  device: [true, false, false, false],
}

export const dramFaults: Mechanism = ({ part: { faultRates }, dram }) => {
  if (!faultRates || !dram) return []
  return DRAM_MODES.flatMap((mode) => {
    const { transient = 0, permanent = 0 } = faultRates[mode] ?? {}
    return [
      modeSource(dram, mode, `transient ${mode} fault`, UNTIL_REWRITTEN, transient),
      modeSource(dram, mode, `permanent ${mode} fault`, Infinity, permanent),
    ]
  })
}

/** A whole device returns garbage until it has been recovered, and its cells keep their data. */
export const functionalInterrupts: Mechanism = ({ part: { interrupts }, dram, radiation }) => {
  if (!interrupts || !dram) return []
  const kind = {
    name: 'functional interrupt',
    effect: 'invert',
    lifetime: interrupts.recovery,
    ofDevice: true,
  } as const
  return [regionSource(dram.deviceBits(), EXTENTS.device, kind, interrupts.rate * devicesOf(dram), radiation)]
}

function modeSource(
  dram: Dram,
  mode: DramMode,
  name: string,
  lifetime: number,
  rate: number,
): FaultSource | RegionSource {
  const kind = { name, effect: 'invert', lifetime, ofDevice: true } as const
  const [total, intensity, { words }] = [rate * devicesOf(dram), new ConstantIntensity(1), dram.space]
  if (mode === 'bit' || mode === 'word') {
    const groups = mode === 'bit' ? singly(dram.bits) : dram.columnBits()
    return new CellSource({
      ...kind,
      words,
      groups,
      anyPart: mode === 'word',
      rate: total / words / groups.length,
      intensity,
    })
  }
  return regionSource(
    mode === 'column' ? dram.columnBits() : dram.deviceBits(),
    EXTENTS[mode],
    kind,
    total,
    intensity,
  )
}

function devicesOf({ module }: Dram): number {
  return module.ranks * module.devices
}

/** In every word of its box, a fault gives the bits that it covers a random error that is not zero. */
function regionSource(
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
        faultIn: (word) => ({ word, at, bits: randomPart(bits, errors.reseed(seed, word, 0)), kind, region }),
      }
      return region
    },
  }
}
