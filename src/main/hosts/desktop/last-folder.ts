import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname } from 'node:path'
import { app } from 'electron'
import { z } from 'zod'
import { ifPossible, type Preferences } from '@main/files/preferences'

/** Where dialogs start: the folder of the file last opened, saved or exported. Electron would start in Downloads. */
export class LastFolder {
  private constructor(
    private readonly preferences: Preferences,
    private folder: string | undefined,
  ) {}

  static async recall(preferences: Preferences): Promise<LastFolder> {
    return new LastFolder(preferences, await preferences.read('folder', z.string()))
  }

  /** Not asynchronous, because a download's dialog must be set up within its event. */
  path(): string {
    return this.folder !== undefined && existsSync(this.folder) ? this.folder : documents()
  }

  /** To the folder that holds `file`. */
  moveTo(file: string): void {
    if (dirname(file) === this.folder) return
    this.folder = dirname(file)
    void ifPossible(this.preferences.write('folder', this.folder))
  }
}

function documents(): string {
  try {
    return app.getPath('documents')
  } catch {
    return homedir()
  }
}
