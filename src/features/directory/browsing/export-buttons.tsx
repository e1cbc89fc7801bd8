import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { fetchQuery } from '#client/graphql/apollo.ts'
import type { Report } from '#client/transactions/run.ts'
import type { ExportFormat } from '#protocol/directory/files/export-entities.ts'
import type { Class, Entity } from '#protocol/directory/model.ts'
import { Row } from '#ui/layout.tsx'
import { saveFile } from '#ui/save-file.ts'
import { t } from '#ui/text.ts'
import { EntityIds } from '../queries.ts'
import { gateway } from '../source.ts'
import type { Search } from './search.ts'

const MEDIA_TYPES: Record<ExportFormat, string> = { csv: 'text/csv', json: 'application/json' }

/** All that the search finds, the oldest first. */
async function exportFound(owner: Class, search: Search, format: ExportFormat, report: Report): Promise<void> {
  const [{ className, text, filters, where }, entities] = [search, [] as Entity[]]
  for (let after = 0; ;) {
    const { page } = await fetchQuery(EntityIds, { className, text, filters, where: { ...where, number_gt: after } })
    if (!page.length) break
    const found = await gateway(
      'entity',
      page.map(({ id }) => id),
    )
    report(t`Read ${entities.push(...found.filter((entity) => entity !== null))}…`)
    after = Number(page.at(-1)!.id)
  }
  const { EXPORTS } = await import('#protocol/directory/files/export-entities.ts')
  saveFile(`${owner.name}.${format}`, new Blob([EXPORTS[format](owner, entities)], { type: MEDIA_TYPES[format] }))
}

export function ExportButtons({ owner, search }: { owner: Class; search: Search }): ReactNode {
  return (
    <Row gap={1}>
      {(['csv', 'json'] as const).map((format) => (
        <ActionButton
          key={format}
          variant="quiet"
          icon={Download}
          action={(report) => exportFound(owner, search, format, report)}
        >
          {t`Export as ${format.toUpperCase()}`}
        </ActionButton>
      ))}
    </Row>
  )
}
