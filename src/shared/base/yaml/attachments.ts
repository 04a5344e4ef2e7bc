import { inFile, InputError } from '../errors/input-error'

/** The text of each file that a document names, by the name that it uses. */
export type Attachments = Record<string, string>

/** Reads an attached file, and names it in any problem. */
export function readAttachment<T>(
  attachments: Attachments | undefined,
  name: string,
  read: (text: string) => T,
): T {
  if (!attachments || !Object.hasOwn(attachments, name)) {
    throw new InputError(
      `The file "${name}" did not come with the scenario. Drop the file on the window, or open the scenario with "scrubjay FILE", which reads it too.`,
    )
  }
  return inFile(name, () => read(attachments[name]))
}
