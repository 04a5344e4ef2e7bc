import { InputError } from '@shared/base/errors/input-error'
import { unknownName } from '@shared/base/text/nearest'
import { isGroup } from '@shared/base/yaml/section'

/** Plain JavaScript has no compiler to notice a misspelt option, which would give figures for another question. */
export function requireKnownOptions<Options>(options: Options, known: (keyof Options & string)[]): void {
  if (!isGroup(options)) throw new InputError('The options must be an object.')
  const stray = Object.keys(options).find((key) => !(known as string[]).includes(key))
  if (stray !== undefined) throw unknownName('option', stray, known)
}

export function requireText(name: string, value: unknown): void {
  if (typeof value !== 'string') throw new InputError(`${name} must be a string.`)
}
