/** A paragraph, or a link on a line of its own. Both are plain text: nothing in them is read as markup. */
export type Block = string | { label: string; url: string }

export interface Letter {
  to: string
  subject: string
  body: Block[]
  /** Small print, such as why the letter was sent and how to stop more. */
  footer?: Block[]
  headers?: Record<string, string>
}

const textOf = (block: Block): string => (typeof block === 'string' ? block : `${block.label}:\n${block.url}`)

export const toText = ({ body, footer = [] }: Letter): string =>
  `${[body, footer]
    .filter((blocks) => blocks.length)
    .map((blocks) => blocks.map(textOf).join('\n\n'))
    .join('\n\n-- \n')}\n`

const escape = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)

const htmlOf = (block: Block): string =>
  typeof block === 'string'
    ? `<p>${escape(block).replaceAll('\n', '<br>')}</p>`
    : `<p><a href="${escape(block.url)}" style="font-weight:600">${escape(block.label)}</a></p>`

/** It sets no colours, so that it follows the reader's light or dark theme. */
export const toHtml = ({ subject, body, footer = [] }: Letter, appName: string): string => `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="color-scheme" content="light dark"><title>${escape(subject)}</title></head>
<body style="margin:0 auto;padding:24px;max-width:560px;font:16px/1.5 system-ui,sans-serif">
<p style="font-size:20px;font-weight:700">${escape(appName)}</p>
${body.map(htmlOf).join('\n')}
<div style="margin-top:32px;font-size:13px;opacity:.75">${footer.map(htmlOf).join('\n')}</div>
</body>
</html>
`
