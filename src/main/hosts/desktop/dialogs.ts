import { z } from 'zod'
import { homedir } from 'node:os'
import { existsSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { app, type BrowserWindow, dialog, type FileFilter, type SaveDialogOptions } from 'electron'
import { DOCUMENT_EXTENSIONS } from '@shared/base/yaml/extensions'
import type { FileDialogs } from '@main/documents/user-files'
import { ifPossible, type Preferences } from '@main/files/preferences'

const DOCUMENTS: FileFilter[] = [{ name: 'Scrubjay files', extensions: DOCUMENT_EXTENSIONS }]
const SAVING: SaveDialogOptions['properties'] = ['createDirectory', 'showOverwriteConfirmation']

/** A filter's first extension is the one that a name without any gets. */
function ownKind(fileName: string): FileFilter[] {
  const extension = extname(fileName).slice(1)
  return extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : []
}

export function fileDialogs(window: BrowserWindow, folder: LastFolder): FileDialogs {
  return {
    async open() {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: folder.path(),
        filters: DOCUMENTS,
        properties: ['openFile'],
      })
      if (canceled) return undefined
      // Even if the file proves unreadable, the next one to try is likely to be beside it.
      folder.moveTo(filePaths[0])
      return filePaths[0]
    },
    async save(fileName) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(folder.path(), fileName),
        filters: fileName.endsWith('.json') ? ownKind(fileName) : DOCUMENTS,
        properties: SAVING,
      })
      return canceled ? undefined : filePath
    },
  }
}

/** The page exports a file by downloading a blob. */
export function askWhereToDownload(window: BrowserWindow, folder: LastFolder): void {
  window.webContents.session.on('will-download', (_event, item) => {
    const fileName = item.getFilename()
    item.setSaveDialogOptions({
      // Without a title, Electron shows the blob's address.
      title: `Export ${fileName}`,
      defaultPath: join(folder.path(), fileName),
      filters: ownKind(fileName),
      properties: SAVING,
    })
    item.once('done', (_done, state) => {
      if (state === 'completed') folder.moveTo(item.getSavePath())
      // A browser would list the failure among its downloads; Electron says nothing.
      if (state === 'interrupted')
        dialog.showErrorBox('The export failed', `${item.getSavePath() || fileName} could not be written.`)
    })
  })
}

/** A page with unsaved changes refuses to unload, and Electron, unlike a browser, does not ask the user. */
export function guardUnsavedChanges(window: BrowserWindow, onDiscard: () => void): void {
  window.webContents.on('will-prevent-unload', (event) => {
    const answer = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Discard your unsaved changes?',
      buttons: ['Keep editing', 'Discard'],
      defaultId: 0,
      cancelId: 0,
    })
    if (answer === 0) return
    onDiscard()
    // This overrules the page, so the window closes.
    event.preventDefault()
  })
}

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
