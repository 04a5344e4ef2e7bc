// The type checker cannot follow the registry, so each kind is named here too.
import type { z } from 'zod'
import type { savedComparison } from './compare/schema'
import type { savedOptimization } from './optimize/schema'
import type { savedSensitivity } from './sensitivity/schema'
import type { savedSweep } from './sweep/schema'

type Saved = typeof savedComparison | typeof savedSweep | typeof savedSensitivity | typeof savedOptimization

/** Plain JSON: what a study's command prints with `--json`, and what is saved. */
export type StudyResult = z.infer<Saved>

/** A question that takes many runs. It is plain JSON, and carries its scenarios whole. */
export type Study = StudyResult['study']
