import { access, constants, stat, writeFile as fill } from 'node:fs/promises'
import type { Stats } from 'node:fs'
import { dirname } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { InputError } from '@shared/base/errors/input-error'
import { explainFileError, fileProblem } from './file-error'

/** Finds out, before long work, whether its output can go to `path` without replacing one of `inputs`. */
export async function checkWritable(path: string, inputs: string[] = []): Promise<void> {
  if (path === '') throw new InputError('The name of the file to write is empty.')
  try {
    const existing = await statIfPresent(path)
    if (existing) await checkReplaceable(path, existing, inputs)
    // An atomic write makes a new file beside the old one.
    await access(dirname(path), constants.W_OK)
  } catch (error) {
    throw explainFileError(error, path, 'written')
  }
}

/** Leaves either the whole new file or the old one, even after a crash or on a full disk. */
export async function writeFile(path: string, content: string | Buffer): Promise<void> {
  await checkWritable(path)
  try {
    // The library writes once, and takes a short write for a whole one: on a full disk it would keep half a file.
    await writeFileAtomic(path, '', { tmpfileCreated: (temporary) => fill(temporary, content) })
  } catch (error) {
    throw explainFileError(error, path, 'written')
  }
}

async function checkReplaceable(path: string, existing: Stats, inputs: string[]): Promise<void> {
  if (!existing.isFile()) {
    const kind = existing.isDirectory() ? 'a folder' : 'a device or a pipe'
    throw fileProblem(path, `Cannot be written. This is ${kind}, not a file.`)
  }
  for (const input of await Promise.all(inputs.map(statIfPresent))) {
    if (input?.dev === existing.dev && input.ino === existing.ino)
      throw fileProblem(path, 'Cannot be written. It would replace the input file.')
  }
  await access(path, constants.W_OK)
}

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw error
  }
}
