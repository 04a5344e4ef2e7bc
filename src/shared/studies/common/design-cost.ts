import { SECONDS_PER_HOUR } from '@shared/base/units/time'
import { stated } from '@shared/base/yaml/fields'
import { createCode } from '@shared/codes/catalogue/registry'
import type { Part } from '@shared/mechanisms/part'
import type { DesignCost } from '@shared/results/run'
import type { Scenario } from '@shared/scenario/scenario'
import { scrubsPerHour } from '../scrub-rate'

/** Price, power and mass grow in proportion to the bits that each part stores: no rounding to whole chips. */
export function designCost(scenario: Scenario): DesignCost {
  const { memory, part, checkPart = part } = scenario
  const { n, k } = createCode(scenario.code).codec
  const storedWords = memory.words + (memory.spares ?? 0)
  const total = (figure: 'price' | 'power' | 'mass'): number | undefined => {
    const of = ({ cost }: Part, bits: number): number =>
      (storedWords * bits * (cost?.[figure] ?? NaN)) / (cost?.bits ?? NaN)
    const sum = checkPart === part ? of(part, n) : of(part, k) + of(checkPart, n - k)
    return Number.isNaN(sum) ? undefined : sum
  }
  return stated({
    usableBits: memory.words * k,
    storedBits: storedWords * n,
    price: total('price'),
    power: total('power'),
    mass: total('mass'),
    scrubBandwidth: (memory.words * n * scrubsPerHour(scenario)) / SECONDS_PER_HOUR,
    interleave: memory.interleave,
  })
}
