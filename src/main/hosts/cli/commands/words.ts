import type { Command } from 'commander'
import type { Decoded, Encoded } from '@shared/codes/catalogue/one-word'
import { CODE_HELP, parseWholeNumbers } from '../terminal/arguments'
import type { Output } from '../terminal/output'
import { alignColumns } from '../terminal/text'

const NUMBER_HELP = 'as 0x… or 0b…, with bit 0 on the right'

const MEANINGS: Record<Decoded['status'], string> = {
  clean: 'the decoder saw no error',
  corrected: 'the decoder saw an error, and trusts these data',
  detected: 'the decoder saw an error, and does not trust these data',
}

export function addEncode(program: Command, output: Output): void {
  program
    .command('encode')
    .description('print the codeword of some data')
    .argument('<code>', CODE_HELP)
    .argument('<data>', `k bits, ${NUMBER_HELP}`)
    .action(async (code: string, data: string) => {
      const { encodeText } = await import('@shared/codes/catalogue/one-word')
      const { resolveCodeArgument } = await import('@main/documents/read-code')
      const encoded = encodeText(await resolveCodeArgument(code), data)
      // The word stands alone on standard output, so that a shell can hand it to decode.
      output.result(encoded, [encoded.word])
    })
}

export function addDecode(program: Command, output: Output): void {
  program
    .command('decode')
    .description('decode a word, and say whether the decoder trusts the result')
    .argument('<code>', CODE_HELP)
    .argument('<word>', `n bits, ${NUMBER_HELP}`)
    .option('--erasures <bits>', 'bits of the word to flag as erased, such as 3,8..11', parseWholeNumbers)
    .action(async (code: string, word: string, { erasures }: { erasures?: number[] }) => {
      const { decodeText } = await import('@shared/codes/catalogue/one-word')
      const { resolveCodeArgument } = await import('@main/documents/read-code')
      const decoded = decodeText(await resolveCodeArgument(code), word, erasures)
      output.result(decoded, describe(decoded, /^\s*0b/i.test(word) ? 'dataBinary' : 'data'))
    })
}

function describe(decoded: Decoded, form: keyof Encoded & `data${string}`): string[] {
  const { status, correctedBits = [] } = decoded
  return alignColumns([
    ['Data', decoded[form]],
    ['Status', `${status}: ${MEANINGS[status]}`],
    ...(correctedBits.length > 0 ? [['Corrected bits', correctedBits.join(', ')]] : []),
  ])
}
