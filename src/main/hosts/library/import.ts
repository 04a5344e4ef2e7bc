import { IMPORT_KEYS } from '@shared/codes/importers/code-reference'
import { requireKnownOptions, requireText } from './arguments'
import { asJob, type JobOptions } from './job'

/** The flags of `scrubjay import`, written as they are there. */
export interface ImportCodeOptions extends Pick<JobOptions, 'signal'> {
  module?: string
  parameters?: string
  confirm?: string
  split?: 'high-first' | 'low-first'
  order?: 'lsb-first' | 'msb-first'
  n?: number
  k?: number
  checks?: string
  inverted?: string
  correct?: string
  detect?: string
  flag?: 'unmatched' | 'even'
  name?: string
}

export interface ImportReport {
  spec: string
  n: number
  k: number
  checkBits: number[]
  invertedBits: number[]
  distance: { value: number; exact: boolean }
  errors: Record<
    'singles' | 'adjacentPairs' | 'pairs' | 'triples',
    Record<'patterns' | 'corrected' | 'detected' | 'silent', number>
  >
  /** In hexadecimal, to compare with what the chip stores. */
  example: { data: string; checkBits: string; word: string }
  /** The number of pairs in `confirm`. The code agrees with them all. */
  confirmed: number
  /** What the text left open, and how it was taken. */
  notes: string[]
}

/** The code in the text of an encoder or a matrix: `scrubjay import`. Its `spec` works wherever a code does. */
export async function importCode(text: string, options: ImportCodeOptions = {}): Promise<ImportReport> {
  requireText('The text of an encoder or a matrix', text)
  requireKnownOptions(options, [...IMPORT_KEYS, 'signal'])
  const { signal, ...given } = options
  for (const [key, value] of Object.entries(given))
    if (value !== undefined && key !== 'n' && key !== 'k') requireText(`The option "${key}"`, value)
  return asJob(
    { signal },
    async (service, job) => (await service.importCode(job, { text, options: given })).report,
  )
}
