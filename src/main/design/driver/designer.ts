import type { DesignGoal, DesignKind } from '@shared/design/request'
import type { DesignFigure } from '@shared/design/result'
import type { Driver } from './driver'

export type GoalOf<Kind extends DesignKind> = DesignGoal & { kind: Kind }

export type Findings = { conclusion: string; notes?: string[] } & (
  { outcome: 'found'; spec: string; figures: DesignFigure[] } | { outcome: 'impossible' | 'not-found' }
)

/** Checks a goal, has the driver search, and measures what it finds. */
export type Designer<Kind extends DesignKind> = (goal: GoalOf<Kind>, driver: Driver) => Promise<Findings>
