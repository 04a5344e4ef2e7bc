import type { Mechanism } from '../faults/mechanism'
import { readDisturb, writeErrors } from './access-errors'
import { breakdown } from './breakdown'
import { dramFaults, functionalInterrupts } from './dram-faults'
import { intermittentCells } from './intermittent-cells'
import { misreadCells } from './misread-cells'
import { retention } from './retention'
import { stuckCells } from './stuck-cells'
import { upsets } from './upsets'

export const MECHANISMS: Mechanism[] = [
  upsets,
  stuckCells,
  intermittentCells,
  breakdown,
  misreadCells,
  retention,
  readDisturb,
  writeErrors,
  dramFaults,
  functionalInterrupts,
]
