import { app, dialog, nativeTheme } from 'electron'
import { InputError } from '@shared/base/errors/input-error'
import type { ScenarioSource } from '@shared/scenario/scenario'
import { kindOfFile } from '@main/documents/read-any'
import { readScenarioFile } from '@main/documents/read-scenario'
import { keptTheme, UserFiles } from '@main/documents/user-files'
import { Preferences } from '@main/files/preferences'
import { createService } from '@main/service'
import { askWhereToDownload, fileDialogs, guardUnsavedChanges, LastFolder } from './dialogs'
import { requireSandbox, stayOffline } from './guards'
import { installMenu, offerContextMenu } from './menu'
import { declarePageScheme, PAGE_URL, servePage } from './page'
import { PageLink } from './page-link'
import { ANNOUNCE_VARIABLE, OPENED_LINE } from './signals'
import { answerPages, createWindow, lastSize, rememberSize } from './window'

/** macOS names a file with an event in place of an argument, even before the app is ready. */
let earlyFile: string | undefined
let openFromSystem = (path: string): void => void (earlyFile = path)

async function start(): Promise<void> {
  requireSandbox()
  const preferences = new Preferences()
  // The page's `prefers-color-scheme` follows this, so its first paint is in the chosen theme.
  nativeTheme.themeSource = (await keptTheme(preferences)) ?? 'system'
  const folder = await LastFolder.recall(preferences)
  const size = await lastSize(preferences)
  const wanted = earlyFile ?? fileFromArguments()
  const isOtherKind = wanted !== undefined && (await kindOfFile(wanted)) !== 'scenario'
  const scenario = isOtherKind ? undefined : await readOrReport(wanted)
  const service = createService({ scenario })

  const window = createWindow(size)
  const files = new UserFiles({
    preferences,
    file: scenario && wanted,
    dialogs: fileDialogs(window, folder),
    onPath: (path) => folder.moveTo(path),
    onTheme: (theme) => (nativeTheme.themeSource = theme),
    onRecent: (recent) => installMenu(page, recent),
  })
  const page: PageLink = new PageLink(files)
  openFromSystem = (path) => page.openRequested(files.admit(path))
  if (isOtherKind) openFromSystem(wanted)
  if (earlyFile && earlyFile !== wanted) openFromSystem(earlyFile)

  // Electron does not wait for work in progress when it quits, so the first attempt is put off.
  app.once('will-quit', (event) => {
    event.preventDefault()
    void Promise.allSettled([service.close(), preferences.settled()]).then(() => app.exit())
  })
  app.on('window-all-closed', () => app.quit())
  rememberSize(window, preferences)
  guardUnsavedChanges(window, () => page.discardDraft())
  askWhereToDownload(window, folder)
  offerContextMenu(window)
  answerPages(window.webContents, service, page)
  installMenu(page, await files.recent())
  servePage()
  await window.loadURL(PAGE_URL)
  if (process.env[ANNOUNCE_VARIABLE]) console.log(OPENED_LINE)
}

function fileFromArguments(): string | undefined {
  // Unpackaged, the first operand is the app's own folder.
  const operands = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))
  return operands.at(app.isPackaged ? 0 : 1)
}

/** A file that cannot be read is reported, and the app opens without it. */
async function readOrReport(file: string | undefined): Promise<ScenarioSource | undefined> {
  try {
    return file === undefined ? undefined : await readScenarioFile(file)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    dialog.showErrorBox('The scenario could not be opened', error.message)
    return undefined
  }
}

/** In place of Electron's own dialog, which shows the stack. The window stays open, so that its work can be saved. */
function reportDefect(error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error)
  dialog.showErrorBox('This is a defect in Scrubjay, not in your input', cause)
}

process.on('uncaughtException', reportDefect).on('unhandledRejection', reportDefect)
declarePageScheme()
stayOffline()
app.on('open-file', (event, path) => {
  event.preventDefault()
  openFromSystem(path)
})
// No top-level await: Electron becomes ready only after this module has finished loading.
app
  .whenReady()
  .then(start)
  .catch((error: Error) => {
    dialog.showErrorBox('Scrubjay could not start', error.message)
    app.exit(1)
  })
