import type { Cause } from '@shared/results/run'
import { type Fault, isTransient } from '../faults/fault'
import type { Model } from '../model/model'
import type { Failure } from './word-fate'

/** The simplest account of a failure that is enough by itself, judged by decoding the word without the rest. */
export function causeOf({ reader }: Model, { word, at, faults, writtenAt }: Failure): Cause {
  const present = faults.filter((fault) => fault.at <= at)
  const suffice = (some: Fault[]): boolean =>
    some.length === present.length || (some.length > 0 && reader.read(word, some, writtenAt) !== 'fine')
  const upsets = present.filter(({ kind }) => isTransient(kind) && !kind.ofDevice)
  if (suffice(upsets.filter((fault) => fault.at === at))) return 'strike'
  if (suffice(upsets)) return 'accumulation'
  const others = present.filter((fault) => !upsets.includes(fault))
  if (!suffice(others)) return 'lastingPlusUpset'
  return others.some(({ kind }) => kind.ofDevice) ? 'device' : 'lasting'
}
