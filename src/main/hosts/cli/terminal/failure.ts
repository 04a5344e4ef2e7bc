import { CommanderError } from 'commander'
import { describeProblem, InputError, type Problem } from '@shared/base/errors/input-error'
import { ExitStatus } from './exit-status'
import type { Output } from './output'

interface Failure {
  kind: 'input' | 'cancelled' | 'internal'
  problems: Problem[]
}

const STATUS = { input: ExitStatus.BadInput, cancelled: ExitStatus.Cancelled, internal: ExitStatus.Defect }

/** Tells the user what went wrong, and returns the exit status. */
export function reportFailure(error: unknown, output: Output): number {
  const { kind, problems } = classify(error)
  const lines = problems.map(describeProblem)
  output.tell(...lines.map((line) => `scrubjay: ${line}`))
  if (process.env.SCRUBJAY_DEBUG && error instanceof Error) output.tell(...(error.stack ?? '').split('\n'))
  else if (kind === 'internal') output.tell('Set SCRUBJAY_DEBUG=1 to see where it happened.')
  output.result({ error: { kind, message: lines.join('\n'), problems } }, [])
  return STATUS[kind]
}

function classify(error: unknown): Failure {
  const failure = (kind: Failure['kind'], message: string): Failure => ({ kind, problems: [{ message }] })
  if (error instanceof InputError) return { kind: 'input', problems: error.problems }
  if (error instanceof CommanderError) return failure('input', describeUsageError(error))
  if (error instanceof Error && error.name === 'AbortError') return failure('cancelled', 'Cancelled.')
  const cause = error instanceof Error ? error.message : String(error)
  return failure('internal', `This is a defect in Scrubjay, not in your input: ${cause}`)
}

function describeUsageError({ code, message }: CommanderError): string {
  if (code === 'commander.help') return 'There is no such command. See scrubjay --help.'
  return message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase()).replace('\n', ' ')
}
