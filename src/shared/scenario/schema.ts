import { help, text } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'
import { section, type Values } from '@shared/base/yaml/section'
import { version } from '@shared/base/yaml/version'
import { memory } from '@shared/memory/keys'
import { code } from './code'
import { environment } from './environment'
import { fitRules } from './fit-rules'
import { mission } from './mission'
import { checkPart, part } from './part'
import { partRules } from './part-rules'
import { scrub } from './scrub'
import { timingRules } from './timing-rules'
import { workload } from './workload'

const sections = {
  version,
  name: text(LIMITS.nameLength)
    .optional()
    .meta(help('Name', "A title for results. The file's name by default.", 'Low orbit, SEC-DED')),
  description: text(LIMITS.descriptionLength)
    .optional()
    .meta(help('Description', 'What the scenario is about.', 'The main memory of the payload computer')),
  mission,
  memory,
  code,
  scrub,
  workload,
  part,
  checkPart,
  environment,
}

/** A scenario whose keys are each right by themselves. */
export type WrittenScenario = Values<typeof sections>

/** Every key of a scenario file with its help, and the rules that span sections. */
export const scenarioSchema = section(sections, [...fitRules, ...partRules, ...timingRules])
