import { z } from 'zod'
import { plainNumber } from '@shared/base/units/unitless'
import { choice, expecting, quantity } from '@shared/base/yaml/fields'
import { section } from '@shared/base/yaml/section'
import { savedSource } from '@shared/results/schema'
import { fileKeys, resultKeys, runIndex, studyKeys, word, writtenScenario } from '../common/schema'

export const sensitivityFile = section({
  ...fileKeys,
  kind: choice('sensitivity'),
  scenario: writtenScenario,
  factor: quantity(plainNumber, {}).optional(),
  keys: z.array(word, expecting('a list of keys')).optional(),
})

export const savedSensitivity = z.object({
  kind: z.literal('sensitivity'),
  /** Each input divided and multiplied by one factor, with the others held. Run 0 is the scenario as it stands. */
  study: z.object({
    ...studyKeys,
    kind: z.literal('sensitivity'),
    scenario: savedSource,
    /** Default 2. */
    factor: z.number().optional(),
    /** By default, every input that can be scaled. */
    keys: z.array(z.string()).optional(),
  }),
  ...resultKeys,
  factor: z.number(),
  /** Each input, with the indexes of the runs at which it is divided and multiplied by the factor. */
  inputs: z.array(z.object({ key: z.string(), title: z.string(), lower: runIndex, higher: runIndex })),
})

export type SensitivityResult = z.infer<typeof savedSensitivity>
export type Sensitivity = SensitivityResult['study']
