import { InputError, type Problem } from '@shared/base/errors/input-error'
import type { ImportOptions, WrittenMatrix } from '../common/written-matrix'
import type { Reading } from './ports'

/** A module of Verilog, or a function of C. */
export interface Unit {
  name: string
  uses: string[]
}

export type Outcome = Reading | { problems: Problem[] }
type Tried = Unit & { outcome: Outcome }

const MOST_UNITS = 24
/** What uses an encoder without adding to its code. */
const CONSUMER = /dec|correct|syndrome|verif|scrub|main|test|tb/i

export function attempt(read: () => Reading): Outcome {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems }
    throw error
  }
}

const listed = (units: Unit[]): string =>
  units
    .slice(0, 50)
    .map(({ name }) => name)
    .join(', ')

export function unitsToTry<U extends Unit>(units: U[], { module }: ImportOptions, noun: string): U[] {
  const asked = units.filter(({ name }) => module === undefined || name === module)
  if (units.length === 0) throw new InputError(`The file holds no whole ${noun}.`)
  if (asked.length === 0)
    throw new InputError(`There is no ${noun} "${module}". The file has ${listed(units)}.`)
  if (asked.length > MOST_UNITS)
    throw new InputError(
      `The file has over ${MOST_UNITS} ${noun}s. Name the encoder with module: ${listed(units)}.`,
    )
  return asked
}

/** The outermost encoder, or else a decoder. Where that leaves a doubt, the user must choose. */
export function chooseUnit(tried: Tried[], noun: string): WrittenMatrix {
  const read = tried.flatMap(({ outcome, ...unit }) =>
    'written' in outcome && (tried.length === 1 || outcome.written.rows.length > 1)
      ? { ...unit, ...outcome }
      : [],
  )
  const failed = tried.flatMap(({ outcome, ...unit }) =>
    'problems' in outcome ? { ...unit, ...outcome } : [],
  )
  const encoders = read.filter(({ role }) => role === 'encoder')
  const found = encoders.length > 0 ? encoders : read
  const outermost = found.filter(({ name }) => !found.some(({ uses }) => uses.includes(name)))
  const [chosen] = outermost
  const choose = `Name the encoder with module, among ${listed(tried)}.`
  if (outermost.length > 1)
    throw new InputError(
      `Several ${noun}s could be the encoder: ${listed(outermost)}. Name one with module, as in --module ${chosen.name}.`,
    )

  // What could not be read may be the true encoder, and what was read only a part of it.
  const looksLikeEncoder = ({ name }: Unit): boolean =>
    /(?<![a-z])enc|encod|enc(?![a-z])/i.test(name) && !CONSUMER.test(name)
  const doubt = chosen
    ? failed.find((unit) =>
        unit.uses.includes(chosen.name)
          ? !CONSUMER.test(unit.name)
          : looksLikeEncoder(unit) && !looksLikeEncoder(chosen),
      )
    : (failed.find(looksLikeEncoder) ?? failed.find(({ name }) => !CONSUMER.test(name)) ?? failed.at(0))
  if (doubt && tried.length === 1) throw new InputError(doubt.problems)
  if (doubt) {
    const [problem] = doubt.problems
    const other = chosen ? `If ${chosen.name} is the whole encoder, give --module ${chosen.name}.` : choose
    throw new InputError([{ ...problem, message: `In ${doubt.name}: ${problem.message} ${other}` }])
  }
  if (!chosen) throw new InputError(`No ${noun} gives several check bits. ${choose}`)
  const { name, role, written } = chosen
  const note = `The code is that of the ${noun} ${name}${role === 'decoder' ? ', by its syndrome' : ''}.`
  return { ...written, notes: [note, ...(written.notes ?? [])] }
}
