import { InputError } from '@shared/base/errors/input-error'
import { formatBytes } from '@shared/base/numbers/format'
import { TABLE_LIMITS } from '@shared/base/tables/lines'
import { dataText } from '@shared/base/text/data-text'

/** The text of a file that was picked or dropped, which may be compressed with gzip, or be a sheet of a workbook. */
export async function readDataFile(
  file: Blob,
  maxBytes: number = TABLE_LIMITS.bytes,
  sheet?: string,
): Promise<string> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer())
  const gzipped = first === 0x1f && second === 0x8b
  const reader = (
    gzipped ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream()
  ).getReader()
  const chunks: BlobPart[] = []
  for (let size = 0; size <= maxBytes;) {
    const { value } = await reader.read().catch(() => {
      throw new InputError(gzipped ? 'The gzip file is damaged or cut short.' : 'The file cannot be read.')
    })
    if (!value) return dataText(new Uint8Array(await new Blob(chunks).arrayBuffer()), sheet)
    chunks.push(value)
    size += value.length
  }
  await reader.cancel()
  throw new InputError(`Too large${gzipped ? ' when unpacked' : ''}: the limit is ${formatBytes(maxBytes)}.`)
}
