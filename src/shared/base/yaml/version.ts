import { InputError } from '../errors/input-error'
import type { LocatedData } from './document'
import { help, scalar } from './fields'
import { isGroup } from './section'

const VERSION = 1
const EXPECTED = `"version: ${VERSION}"`

export const version = scalar(EXPECTED, (written) => {
  if (Number(written) !== VERSION) throw new InputError(`Expected ${EXPECTED}.`)
  return VERSION
}).meta(help('Version', `The version of the file format: ${VERSION}.`, `${VERSION}`))

/** Comes before all other checks, since a newer file's keys would only be reported as mistakes. */
export function refuseNewerVersion(document: LocatedData): void {
  if (!isGroup(document.data)) return
  const written = Object.entries(document.data).find(([key]) => key.toLowerCase() === 'version')?.[1]
  if ((typeof written === 'string' || typeof written === 'number') && Number(written) > VERSION) {
    const message = `This file is version ${written}, from a newer Scrubjay. This one reads version ${VERSION}: update it to open the file.`
    throw new InputError([{ key: 'version', line: document.lineOf(['version']), message }])
  }
}

/** Whether a YAML or JSON text has the key `format` with this value, even if it has mistakes. */
export function namesFormat(text: string, format: string): boolean {
  const key = String.raw`(?:^|[{,])[ \t\uFEFF]*["']?format["']?\s*:`
  return new RegExp(String.raw`${key}\s*["']?${format}(?![\w-])`, 'im').test(text)
}
