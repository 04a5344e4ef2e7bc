import { createCode, families } from '../catalogue/registry'
import type { Code, Codec } from '../contract/codec'
import type { ParameterValues } from '../contract/family'
import { parseSpec } from '../contract/spec'
import type { CodeCost, GateCount, PublishedCost } from '../logic/cost'
import { syndromeCost } from '../logic/syndrome-cost'

/** What a family's `cost.ts` exports. */
interface PaperCosts {
  published?(parameters: ParameterValues): PublishedCost[]
  counted?(codec: Codec): GateCount
}

const byPath = import.meta.glob<PaperCosts>('../families/*/cost.ts', { eager: true })

/** What the papers say that a code costs. */
export function paperCosts({ spec, family, codec }: Code): Pick<CodeCost, 'published' | 'counted'> {
  const costs: PaperCosts = byPath[`../families/${family}/cost.ts`] ?? {}
  return {
    published: costs.published?.(parseSpec(spec, families).values) ?? [],
    ...(costs.counted && { counted: costs.counted(codec) }),
  }
}

/** All that is known of a code's cost without synthesis. */
export function countCost(spec: string): CodeCost {
  const code = createCode(spec)
  const syndrome = syndromeCost(code.codec)
  return { spec: code.spec, ...(syndrome && { syndrome }), ...paperCosts(code) }
}
