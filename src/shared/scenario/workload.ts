import { frequency } from '@shared/base/units/rate'
import { help, quantity, yesOrNo } from '@shared/base/yaml/fields'
import { section } from '@shared/base/yaml/section'

const accesses = quantity(frequency, { min: 0 }).prefault('0 /s')

export const workload = section(
  {
    reads: accesses.meta(
      help('Reads', 'Reads of the whole memory, at random addresses. None by default.', '1000 /s'),
    ),
    writes: accesses.meta(
      help('Writes', 'Writes to the whole memory, at random addresses. None by default.', '10 /s'),
    ),
    writeBack: yesOrNo
      .prefault('false')
      .meta(
        help('Write back', 'Whether a read that corrects a word writes it back. Off by default.', 'true'),
      ),
  },
  [
    {
      reads: ['reads', 'writeBack'],
      blames: 'writeBack',
      problem: ({ reads, writeBack }) =>
        writeBack && !reads && 'Only a read writes back. Expected "reads" too.',
    },
  ],
)
  .optional()
  .meta(help('Workload', 'How the memory is used between scrubs.'))
