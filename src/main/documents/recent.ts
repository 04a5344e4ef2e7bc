import { createHash } from 'node:crypto'
import { basename, dirname } from 'node:path'
import { z } from 'zod'
import type { RecentFile } from '@shared/host-api'
import { savedSource } from '@shared/results/schema'
import { ifPossible, type Preferences } from '@main/files/preferences'

const MOST_RECENT = 8
const storedList = z.array(z.union([z.object({ path: z.string() }), z.object({ copy: savedSource })]))

/** A browser tells no paths, so of a file picked or dropped there only a copy can be kept. */
export type RecentEntry = z.infer<typeof storedList>[number]

/** The same at every start, so that a restored draft still knows its file. */
export function handleOf(entry: RecentEntry): string {
  const identity = 'path' in entry ? `path ${entry.path}` : `copy ${entry.copy.fileName}`
  return createHash('sha256').update(identity).digest('hex').slice(0, 32)
}

/** Newest first. */
export async function readRecent(preferences: Preferences): Promise<RecentEntry[]> {
  return (await preferences.read('recent', storedList)) ?? []
}

export async function addRecent(preferences: Preferences, entry: RecentEntry): Promise<void> {
  const others = (await readRecent(preferences)).filter((other) => handleOf(other) !== handleOf(entry))
  await ifPossible(preferences.write('recent', [entry, ...others].slice(0, MOST_RECENT)))
}

export function describeRecent(entry: RecentEntry): RecentFile {
  const handle = handleOf(entry)
  return 'path' in entry
    ? { handle, fileName: basename(entry.path), place: dirname(entry.path) }
    : { handle, fileName: entry.copy.fileName ?? 'Untitled', place: 'A copy, as last opened or saved here' }
}
