import { EventEmitter } from 'node:events'
import { rmSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { folderWith } from '../support/folder-with'
import { startDesktop } from './support/desktop'

type Desktop = Awaited<ReturnType<typeof startDesktop>>

async function whereOpenStarts({ dialog, loadPage }: Desktop): Promise<string> {
  dialog.showOpenDialog.mockResolvedValueOnce({ canceled: true, filePaths: [] })
  await loadPage().chooseFile()
  return dialog.showOpenDialog.mock.lastCall[1].defaultPath
}

/** Exports chart.png to `path`, and gives the options of its dialog. */
function exportChart({ window }: Desktop, path: string, state: string): object {
  const item = Object.assign(new EventEmitter(), {
    getFilename: () => 'chart.png',
    getSavePath: () => path,
    setSaveDialogOptions: vi.fn(),
  })
  window.webContents.session.emit('will-download', {}, item)
  const [options] = item.setSaveDialogOptions.mock.lastCall
  item.emit('done', {}, state)
  return options
}

describe("the desktop's dialogs", () => {
  it('start in the folder last opened from, saved to or exported to, also after a restart', async () => {
    const [config, saved, exported] = [folderWith({}), folderWith({}), folderWith({})]
    const opened = folderWith({ 'a.yaml': 'one' })
    const desktop = await startDesktop([], { config })
    const { dialog, app } = desktop
    expect(await whereOpenStarts(desktop)).toBe(app.getPath('documents'))

    const api = desktop.loadPage()
    dialog.showOpenDialog.mockResolvedValueOnce({ canceled: false, filePaths: [join(opened, 'a.yaml')] })
    const { scenario } = await api.chooseFile()
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: join(saved, 'b.yaml') })
    await api.saveFile({ scenario })
    expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(join(opened, 'a.yaml'))
    expect(exportChart(desktop, join(exported, 'c.png'), 'completed')).toMatchObject({
      title: 'Export chart.png',
      defaultPath: join(saved, 'chart.png'),
      filters: [{ extensions: ['png'] }],
    })
    await desktop.quit()

    expect(await whereOpenStarts(await startDesktop([], { config }))).toBe(exported)
  })

  it('start beside the file that the app was started on, while that folder lasts', async () => {
    const folder = folderWith({ 'a.yaml': 'one' })
    const desktop = await startDesktop([join(folder, 'a.yaml')])
    await desktop.loadPage().session()
    expect(await whereOpenStarts(desktop)).toBe(folder)
    rmSync(folder, { recursive: true })
    expect(await whereOpenStarts(desktop)).toBe(desktop.app.getPath('documents'))
    desktop.app.getPath.mockImplementation(() => {
      throw new Error("Failed to get 'documents' path")
    })
    expect(await whereOpenStarts(desktop)).toBe(homedir())
  })

  it('tell of an export that failed, and not of one that was cancelled', async () => {
    const desktop = await startDesktop()
    const path = join(folderWith({}), 'c.png')
    exportChart(desktop, '', 'cancelled')
    exportChart(desktop, path, 'interrupted')
    expect(desktop.dialog.showErrorBox.mock.calls).toEqual([
      ['The export failed', `${path} could not be written.`],
    ])
    expect(await whereOpenStarts(desktop)).toBe(desktop.app.getPath('documents'))
  })
})

it('offers paste in a field, copy on selected text, and no menu elsewhere', async () => {
  const { window, Menu } = await startDesktop()
  const editFlags = { canCut: false, canCopy: false, canPaste: true, canSelectAll: true }
  for (const target of [{ isEditable: true }, { selectionText: '1e-7' }, {}])
    window.webContents.emit(
      'context-menu',
      {},
      { x: 3, y: 4, isEditable: false, selectionText: '', editFlags, ...target },
    )
  const usable = (items) =>
    items.filter(({ role, enabled }) => role && enabled !== false).map(({ role }) => role)
  expect(Menu.popups.mock.calls.map(([items]) => usable(items))).toEqual([['paste', 'selectAll'], ['copy']])
  expect(Menu.popups.mock.lastCall[1]).toEqual({ window, x: 3, y: 4 })
})
