import { fileOfCode, optionsOf, specFromFile } from '@shared/codes/importers/code-reference'
import { readDataFile } from '@main/files/read'
import { onThisThread } from '@main/jobs/job'
import { elaborated } from '@main/rtl/import-code'

/** A code as a command line gives it. One that names a file becomes a spec that holds the matrix. */
export async function resolveCodeArgument(code: string): Promise<string> {
  const file = fileOfCode(code)
  if (file === undefined) return code
  const text = await readDataFile(file)
  const here = { runner: onThisThread, signal: new AbortController().signal }
  return specFromFile(code, text, await elaborated({ text, fileName: file, options: optionsOf(code) }, here))
}

/** The files that those codes name, which no output may replace. */
export function filesOfCodes(codes: readonly string[] = []): string[] {
  return codes.flatMap((code) => fileOfCode(code) ?? [])
}
