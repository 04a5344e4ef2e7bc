import { mkdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InputError } from '@shared/base/errors/input-error'
import type { ExportedFile } from '@shared/codes/circuits/export'
import { GENERATED_MARK } from '@shared/codes/circuits/naming'
import { explainFileError, fileProblem } from '@main/files/file-error'
import { checkWritable, writeFile } from '@main/files/write'

/**
 * Writes source files into a folder, which it makes if need be, and returns their paths. It replaces only earlier
 * exports, and looks at every path before it writes to any.
 */
export async function writeExport(folder: string, files: readonly ExportedFile[]): Promise<string[]> {
  if (folder === '') throw new InputError('Name a folder to write to, such as rtl, or . for this one.')
  await mkdir(folder, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EEXIST') throw fileProblem(folder, 'This is a file, not a folder.')
    throw explainFileError(error, folder, 'written')
  })
  const paths = files.map(({ name }) => join(folder, name))
  for (const path of paths) {
    await checkWritable(path)
    if (await isForeign(path))
      throw fileProblem(
        path,
        'Scrubjay did not write this file, and will not replace it. Move it, or choose another folder.',
      )
  }
  for (const [index, path] of paths.entries()) await writeFile(path, files[index].text)
  return paths
}

async function isForeign(path: string): Promise<boolean> {
  try {
    const [firstLine] = (await readFile(path, 'utf8')).split('\n', 1)
    return !firstLine.includes(GENERATED_MARK)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return false
    throw explainFileError(error, path, 'read')
  }
}
