/** A browser reads the file some time after the click. */
const KEEP_MS = 60_000

/** Hands the browser a file to download. */
export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS)
}
