import { InputError } from '../errors/input-error'
import type { Dimension } from './quantity'

const UNIT = /^(?:(ki?|mi?|gi?|ti?|kilo|mega|giga|tera|kibi|mebi|gibi|tebi) ?)?(bits?|bytes?|b)$/i

/** In bits. Every prefix is a power of 1024, as on memory data sheets. */
export const size: Dimension = {
  expected: 'a size in bits or bytes, such as "16 Mbit" or "4 MiB"',
  convert(value, unit) {
    const match = UNIT.exec(unit)
    if (!match) return undefined
    const [, prefix = '', name] = match
    // Only the case tells Mb from MB, so text typed all in lower case says neither.
    if (name === 'b' && prefix && unit === unit.toLowerCase()) {
      const proper = prefix[0].toUpperCase() + prefix.slice(1)
      throw new InputError(`"${unit}" is ambiguous. Write "${proper}bit" for bits or "${proper}B" for bytes.`)
    }
    const power = prefix ? 'kmgt'.indexOf(prefix[0].toLowerCase()) + 1 : 0
    return value * 1024 ** power * (name === 'B' || /^byte/i.test(name) ? 8 : 1)
  },
}
