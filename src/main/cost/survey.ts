import { createCode } from '@shared/codes/catalogue/registry'
import { buildCircuit, type Circuit } from '@shared/codes/circuits/circuit'
import { paperCosts } from '@shared/codes/circuits/paper-costs'
import type { CodeCost } from '@shared/codes/logic/cost'
import { syndromeCost } from '@shared/codes/logic/syndrome-cost'

export type Drawn = Circuit | { reason: string }

export function drawCircuit(spec: string): Drawn {
  return buildCircuit(createCode(spec))
}

/** All that is known of a code's cost without synthesis. */
export function countCost(spec: string): CodeCost {
  const code = createCode(spec)
  const syndrome = syndromeCost(code.codec)
  return { spec: code.spec, ...(syndrome && { syndrome }), ...paperCosts(code) }
}
