import { z } from 'zod'
import type { Draft } from '@shared/host-api'
import { savedSource } from '@shared/results/schema'
import { ifPossible, type Preferences } from '@main/files/preferences'

const storedDraft = z.object({
  scenario: savedSource,
  lastSaved: savedSource,
  handle: z.string().optional(),
})
const DRAFT_NAME = /^draft-\d+-(\d+)-\d+$/

const inUse = new Set<string>()
let slotsSoFar = 0

/** One page's unsaved work. Each page has a file of its own, so that two windows never overwrite each other's. */
export class DraftSlot {
  private readonly name = `draft-${Date.now()}-${process.pid}-${++slotsSoFar}`

  constructor(private readonly preferences: Preferences) {
    inUse.add(this.name)
  }

  async keep(draft: Draft | null): Promise<void> {
    if (!inUse.has(this.name)) return
    await (draft ? this.preferences.write(this.name, draft) : this.preferences.remove(this.name))
  }

  /** Takes over the newest draft whose page has gone: one from this process, or a `wanted` one from an earlier. */
  async adopt(wanted: (draft: Draft) => boolean): Promise<Draft | undefined> {
    for (const name of (await this.preferences.names()).sort().reverse()) {
      const owner = Number(DRAFT_NAME.exec(name)?.[1])
      const isOurs = owner === process.pid
      if (!owner || (isOurs ? inUse.has(name) : isRunning(owner))) continue
      const draft = await this.preferences.read(name, storedDraft)
      if (!draft || !(isOurs || wanted(draft))) continue
      await ifPossible(this.preferences.write(this.name, draft).then(() => this.preferences.remove(name)))
      return draft
    }
    return undefined
  }

  /** Leaves the draft, if there is one, to the next page. */
  release(): void {
    inUse.delete(this.name)
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 is not sent: it only asks whether the process exists.
    return process.kill(pid, 0)
  } catch {
    return false
  }
}
