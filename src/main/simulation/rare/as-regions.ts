import type { AddressSpace } from '@shared/memory/address-space'
import type { Fault, FaultSource, Region, RegionSource } from '../faults/fault'

/** A source of faults within one word, as a source of regions that cover one word. It must have an intensity. */
export function asRegions(source: FaultSource, space: AddressSpace): RegionSource {
  const intensity = source.intensity!
  let probe = 1
  while (!(intensity.between(0, probe) > 0)) probe *= 16
  return {
    kind: source.kind,
    extent: space.sizes.map(() => true),
    intensity,
    sites: source.expected(0, probe) / intensity.between(0, probe),
    create(box, at, random) {
      const faults: Fault[] = []
      source.drawIn(space.wordIn(box, 0), at, at, random, faults)
      const [{ word, bits, kind }] = faults
      const region: Region = { box, at, kind, bits, faultIn: () => ({ word, at, bits, kind, region }) }
      return region
    },
  }
}
