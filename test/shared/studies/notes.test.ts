import { groupNotes } from '@shared/studies/present/notes'
import { expect, it } from 'vitest'

it('gives a matter once, however its figures differ between runs', () => {
  const runs = [0.1, 0.2, 0.3].map((chance, index) => ({
    label: `Run ${index}`,
    notes: [`No clusters. It could be ${chance}.`, ...(index === 1 ? ['Cut short. Try again.'] : [])],
  }))
  expect(groupNotes(runs)).toEqual([
    expect.stringMatching(/^In every case: No clusters\. As an example, .?Run 0.?: It could be 0\.1\.$/),
    expect.stringMatching(/^.?Run 1.?: Cut short\. Try again\.$/),
  ])
})
