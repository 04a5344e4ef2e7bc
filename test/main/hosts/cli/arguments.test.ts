import { expect, test } from 'vitest'
import { engineOption } from '@main/hosts/cli/terminal/arguments'

test('a choice is taken in any letter case, and another word is refused', () => {
  const parse = (text) => engineOption().parseArg!(text, undefined)
  expect(parse('Rare')).toBe('rare')
  expect(() => parse('fast')).toThrow('auto, direct, rare')
})
