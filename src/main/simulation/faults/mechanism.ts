import type { Part } from '@shared/mechanisms/part'
import type { Dram } from '@shared/memory/dram'
import type { PlacedPart } from '@shared/memory/organisation'
import type { Intensity } from '../time/intensity'
import type { Schedule } from '../time/schedule'
import type { FaultSource, RegionSource } from './fault'

/** One part in its mission. */
export interface Setting extends PlacedPart<Part> {
  words: number
  duration: number
  schedule: Schedule
  /** The environment's factor on radiation effects. */
  radiation: Intensity
  dram?: Dram
}

/** One way in which a part fails. It gives no source if the part does not have it. */
export type Mechanism = (setting: Setting) => (FaultSource | RegionSource)[]
