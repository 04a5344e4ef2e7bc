import { expect, it } from 'vitest'
import { repeatCommand } from '@main/design/design'

it.each([
  ['cubesat.yaml', 'cubesat.yaml'],
  ['Órbita baja (2).yaml', '"Órbita baja (2).yaml"'],
  ['$5 part.yaml', 'SCENARIO'],
  ['-a.yaml', 'SCENARIO'],
  [undefined, 'SCENARIO'],
])('writes the scenario %s as %s', (fileName, argument) => {
  const goal = { kind: 'mission', scenario: { text: '', fileName }, checkBits: 7 }
  expect(repeatCommand(goal, { seed: 2, rounds: 3 })).toBe(
    `scrubjay design mission ${argument} --check-bits 7 --seed 2 --rounds 3`,
  )
})
