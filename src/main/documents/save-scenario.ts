import { existsSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { dirname, resolve, win32 } from 'node:path'
import { gzipSync } from 'node:zlib'
import { namedFiles } from '@shared/scenario/attachments'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { explainFileError, fileProblem } from '@main/files/file-error'
import { readDataFile } from '@main/files/read'
import { checkWritable, writeFile } from '@main/files/write'

/**
 * Writes a scenario, and beside it the files that it names. Their names come from the page, so they can neither
 * reach out of the folder nor replace another file. Nothing is written unless all of them are acceptable.
 */
export async function saveScenarioFile(
  path: string,
  { text, attachments = {} }: ScenarioSource,
): Promise<void> {
  await checkWritable(path)
  const missing = new Map<string, string>()
  for (const name of namedFiles(text)) {
    const target = resolve(dirname(path), name)
    const content = Object.hasOwn(attachments, name) ? attachments[name] : undefined
    if (target === resolve(path))
      throw fileProblem(name, 'The scenario needs a name other than that of this file.')
    const isPresent = content !== undefined && existsSync(target)
    if (isPresent && (await readDataFile(target).catch(() => undefined)) === content) continue
    if (!staysInFolder(name))
      throw fileProblem(
        name,
        "Only a visible file within the scenario's folder can be saved with it. Import the file again.",
      )
    if (isPresent)
      throw fileProblem(
        name,
        'A different file of this name is in the folder. Rename that one, or save to another folder.',
      )
    if (content !== undefined) missing.set(target, content)
  }

  for (const [target, content] of missing) {
    await mkdir(dirname(target), { recursive: true }).catch((error) => {
      throw explainFileError(error, target, 'written')
    })
    await writeFile(target, target.endsWith('.gz') ? gzipSync(content) : content)
  }
  await writeFile(path, text)
}

/** Whether saving would destroy what the user has not seen. A file that has gone holds nothing to lose. */
export async function holdsOtherText(path: string, seen: string[]): Promise<boolean> {
  if (!existsSync(path)) return false
  const text = await readDataFile(path).catch(() => undefined)
  return !seen.some((one) => one.replace(/^\uFEFF/, '') === text)
}

function staysInFolder(name: string): boolean {
  return (
    !win32.isAbsolute(name) && !/[:\0]/.test(name) && !name.split(/[\\/]/).some((part) => /^\../.test(part))
  )
}
