import { fileOfCode, specFromFile } from '@shared/codes/importers/code-reference'
import { readDataFile } from '@main/files/read'

/** A code as a command line gives it. One that names a file becomes a spec that holds the matrix. */
export async function resolveCodeArgument(code: string): Promise<string> {
  const file = fileOfCode(code)
  return file === undefined ? code : specFromFile(code, await readDataFile(file))
}

/** The files that those codes name, which no output may replace. */
export function filesOfCodes(codes: readonly string[] = []): string[] {
  return codes.flatMap((code) => fileOfCode(code) ?? [])
}
