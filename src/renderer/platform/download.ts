/** The browser reads the blob some time after the click, and does not say when it has finished. */
const KEEP_BLOB_MS = 60_000

export function download(fileName: string, content: BlobPart, type: string): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([content], { type }))
  link.download = fileName
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_BLOB_MS)
}
