import { DRAM_MODES, type DramMode } from '@shared/mechanisms/device-faults/modes'
import type { Dram } from '@shared/memory/dram'
import { CellSource, singly } from '../../faults/cell-source'
import { type FaultSource, type RegionSource, UNTIL_REWRITTEN } from '../../faults/fault'
import type { MechanismModel } from '../../faults/mechanism'
import { devicesOf, EXTENTS, regionSource } from '../../faults/region-source'
import { ConstantIntensity } from '../../time/intensity'

export const model: MechanismModel = {
  order: 90,
  sources({ part: { faultRates }, dram }) {
    if (!faultRates || !dram) return []
    return DRAM_MODES.flatMap((mode) => {
      const { transient = 0, permanent = 0 } = faultRates[mode] ?? {}
      return [
        modeSource(dram, mode, `transient ${mode} fault`, UNTIL_REWRITTEN, transient),
        modeSource(dram, mode, `permanent ${mode} fault`, Infinity, permanent),
      ]
    })
  },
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
