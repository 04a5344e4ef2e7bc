import { InputError } from '@shared/base/errors/input-error'
import { count } from '@shared/base/units/unitless'
import { help, quantity, scalar, yesOrNo } from '@shared/base/yaml/fields'
import { LIMITS } from '@shared/base/yaml/limits'

const WIDTHS = '4, 8 or 16'

const deviceWidth = scalar(WIDTHS, (written) => {
  const width = /^[x×]?(4|8|16)$/i.exec(written)?.[1]
  if (!width) throw new InputError(`Expected ${WIDTHS}.`)
  return Number(width)
})

const upTo = (max: number): ReturnType<typeof quantity> => quantity(count, { min: 1, max })

/** The keys of `memory` that only a DRAM module has. */
export const dramKeys = {
  devices: upTo(LIMITS.devices)
    .optional()
    .meta(help('Devices', 'The devices of one rank, with those that hold check bits.', '18')),
  deviceWidth: deviceWidth
    .optional()
    .meta(help('Device width', `The bits in one column of a device: ${WIDTHS}.`, '4')),
  banks: upTo(LIMITS.words)
    .optional()
    .meta(help('Banks', 'The banks of one device, over all bank groups.', '8')),
  rows: upTo(LIMITS.words)
    .optional()
    .meta(help('Rows', 'The rows of one bank.', '16384')),
  columns: upTo(LIMITS.wordsPerRow)
    .optional()
    .meta(help('Columns', 'The columns of one row.', '2048')),
  ranks: upTo(LIMITS.devices)
    .optional()
    .meta(help('Ranks', 'How many sets of devices the module has. 1 by default.', '2')),
  onDieEcc: yesOrNo
    .optional()
    .meta(
      help(
        'On-die ECC',
        'Whether each device corrects one error in every 128 bits by itself. Off by default.',
        'true',
      ),
    ),
}
