import { countOf } from '@shared/base/numbers/format'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { sentences } from '@shared/studies/present/cells'
import type { Block, Section } from '../document/model'

/** A name that needs no quoting in any shell, and cannot be taken for a flag. */
const PLAIN_FILE_NAME = /^\w[\w.-]*\.(ya?ml|json|scrubjay)$/
/** In lines. A longer spectrum would fill pages that nobody could type in again. */
const LONGEST_PRINTED = 80

export interface Recipe {
  version: string
  command: string
  /** By the names that the command uses. */
  files: [name: string, source: ScenarioSource][]
  /** What does the same from the result itself. */
  fromResult?: string
  timeLimited: boolean
}

/** `carried` is the name of the result that the document carries inside it, if it does. */
export function reproduceSection(recipe: Recipe, carried?: string): Section {
  const { version, command, files, fromResult, timeLimited } = recipe
  const text = sentences(
    `With Scrubjay ${version}, on any number of threads, this command gives the same figures${files.length > 0 ? ' from the files below' : ''}.`,
    timeLimited &&
      'Work that the time limit cut short is the exception: it depends on the machine, and repeats only within its intervals.',
  )
  const blocks: Block[] = [
    { kind: 'paragraph', text },
    { kind: 'listing', text: command },
  ]
  if (carried) {
    const again = fromResult && `"${fromResult.replace('FILE', carried)}" repeats the work from it.`
    blocks.push({
      kind: 'paragraph',
      text: sentences(`This PDF carries the whole result as the attachment ${carried}.`, again),
    })
  }
  for (const [name, { text }] of files) blocks.push(...listing(name, text))
  const attachments = files.flatMap(([, source]) => Object.entries(source.attachments ?? {}))
  for (const [name, text] of new Map(attachments.map((file) => [file.join('\0'), file])).values()) {
    const lines = text.trimEnd().split('\n').length
    if (!carried || lines <= LONGEST_PRINTED) blocks.push(...listing(name, text))
    else
      blocks.push({ kind: 'paragraph', text: `${name} has ${countOf(lines, 'line')}, and is in ${carried}.` })
  }
  return { heading: 'Reproducing these figures', blocks }
}

export function plainFileName({ fileName }: ScenarioSource, otherwise = 'scenario.yaml'): string {
  return fileName?.match(PLAIN_FILE_NAME)?.[0] ?? otherwise
}

function listing(name: string, text: string): Block[] {
  return [
    { kind: 'paragraph', text: `${name}:` },
    { kind: 'listing', text },
  ]
}
