import { InputError } from '../errors/input-error'

/** Windows-1252 bytes 0x80 to 0x9F. Node 20's TextDecoder reads them as Latin-1 control characters. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** The text of a file of any kind, saved as UTF-8, UTF-16 or Windows-1252. Line ends are kept. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = evidentEncoding(bytes)
  const text = decodeStrictly(bytes, encoding ?? 'utf-8') ?? (encoding ? undefined : decodeWindows1252(bytes))
  if (text === undefined) {
    throw new InputError(`The file starts as ${encoding?.toUpperCase()} text, but is damaged or cut short.`)
  }
  if (text.includes('\0')) {
    throw new InputError('The file is not text. Expected UTF-8, UTF-16 or Windows-1252.')
  }
  return text
}

function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // UTF-16 without a mark shows in the zero half of each ASCII character.
  const zeros = [0, 0]
  bytes.subarray(0, 4096).forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0))
  const [even, odd] = zeros
  if (odd > 4 * even) return 'utf-16le'
  if (even > 4 * odd) return 'utf-16be'
  return undefined
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH[control.charCodeAt(0) - 0x80])
}
