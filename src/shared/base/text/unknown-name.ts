import { InputError } from '../errors/input-error'
import { nearest } from './nearest'

export function unknownName(noun: string, name: string, names: string[]): InputError {
  const suggestion = nearest(name, names)
  const hint = suggestion ? `Did you mean "${suggestion}"?` : `Expected one of ${names.join(', ')}.`
  return new InputError(`There is no ${noun} "${name}". ${hint}`)
}
