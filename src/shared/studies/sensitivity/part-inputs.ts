import type { Part } from '@shared/mechanisms/part'
import { mechanisms } from '@shared/mechanisms/registry'
import { NONE } from '../common/set-keys'
import { writeQuantity, writtenAt } from '../common/written'
import { type Scalable, spelledOut } from './scalable'

/** The inputs that the mechanisms declare for the part at `at`, which is `part` or `checkPart`. */
export function partInputs(written: unknown, at: string, part: Part): Scalable[] {
  const within = (key: string): string => `${at}.${key}`
  return mechanisms
    .toSorted((a, b) => (a.inputOrder ?? a.order) - (b.inputOrder ?? b.order))
    .flatMap(({ inputs }) => inputs(part, (key) => writtenAt(written, within(key))))
    .flatMap(({ key, title, quantities = [key], factorFor, settings }) => {
      if (!settings)
        return spelledOut(written, within(key), title, quantities.map(within)).map((input) => ({
          ...input,
          times: (factor: number) => input.times(factorFor?.(factor) ?? factor),
        }))
      const times: Scalable['times'] = (factor) =>
        Object.fromEntries(
          Object.entries(settings(factor)).map(([key, value]) => [
            within(key),
            value ? writeQuantity(...value) : NONE,
          ]),
        )
      return [{ key: within(key), title, times }]
    })
}
