/** Types into a field as the member would, so that React notices and Undo takes it back. */
export function insertText(
  field: HTMLTextAreaElement,
  text: string,
  start = field.selectionStart,
  end = field.selectionEnd,
): void {
  field.focus()
  field.setSelectionRange(start, end)
  // Deprecated, but the only way that keeps the undo history.
  if (document.activeElement === field && document.execCommand?.('insertText', false, text)) return
  field.setRangeText(text, start, end, 'end')
  field.dispatchEvent(new Event('input', { bubbles: true }))
}

/** What must come between this text and a block that follows it. */
export const breakAfter = (text: string): string =>
  !text || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n'
