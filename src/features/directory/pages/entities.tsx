import { Plus, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { useMember } from '#client/session.ts'
import type { Class } from '#protocol/directory/model.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { ExportButtons } from '../browsing/export-buttons.tsx'
import { SearchForm } from '../browsing/search-form.tsx'
import { searchIn, type Search } from '../browsing/search.ts'
import { nameOf } from '../links.ts'
import { ClassFrame, WithClass } from '../parts/frames.tsx'
import { Table } from '../parts/table.tsx'
import { StateBadges, ValueText } from '../parts/value-text.tsx'
import { classPath, entityPath } from '../paths.ts'
import { EntityRows } from '../queries.ts'
import { useStanding } from '../use-standing.ts'

const [PAGE_SIZE, COLUMNS, LONG_TEXT] = [25, 4, 255]

/** The title, the first few short properties, and any that the search is about. */
function EntityTable({
  owner,
  search,
  rows,
}: {
  owner: Class
  search: Search
  rows: ResultOf<typeof EntityRows>['entities']
}): ReactNode {
  const title = owner.properties.find(({ type, maxItems }) => type === 'Text' && maxItems === null)
  const others = owner.properties.filter((property) => property !== title)
  const short = others.filter(({ maxLength }) => (maxLength ?? 0) <= LONG_TEXT).slice(0, COLUMNS)
  const asked = [search.sortBy, ...(search.filters ?? []).map(({ property }) => property)]
  const columns = others.filter((property) => short.includes(property) || asked.includes(property.name))
  return (
    <Table label={t`Entities`} columns={[title?.name ?? t`Entity`, ...columns.map(({ name }) => name)]}>
      {rows.map((entity) => (
        <tr key={entity.id}>
          <th scope="row">
            <Link to={entityPath(entity.id)} dir="auto">
              {nameOf(entity)}
            </Link>
            <StateBadges entity={entity} />
          </th>
          {columns.map((column) => {
            const value = entity.values.find(({ property }) => owner.properties[property] === column)
            return <td key={column.name}>{value && <ValueText type={column.type} value={value} most={3} />}</td>
          })}
        </tr>
      ))}
    </Table>
  )
}

function Entities({ owner }: { owner: Class }): ReactNode {
  const [[params], paging, member, standing] = [useSearchParams(), usePaging(PAGE_SIZE), useMember(), useStanding()]
  const search = searchIn(owner, params, member?.id)
  const adding = standing.mayCreate(owner) && (
    <ButtonLink to={classPath(owner.id, 'new')} variant="primary" icon={Plus}>{t`Add an entity`}</ButtonLink>
  )
  const scopes = [
    { value: '', label: t`Published` },
    { value: 'mine', label: t`Yours` },
    ...(standing.isCurator ? [{ value: 'all', label: t`All` }] : []),
  ]
  const empty = owner.entityCount ? (
    <Empty icon={SearchX} title={t`Nothing found`}>{t`Try other words, or fewer filters.`}</Empty>
  ) : (
    <Empty icon={Plus} title={t`Nothing here yet`}>
      {owner.schemas.length
        ? t`The permissions say who may add to this class.`
        : t`The content lead has yet to give this class a schema.`}
    </Empty>
  )
  return (
    <ClassFrame owner={owner} action={adding}>
      {owner.entityCount > 0 && <SearchForm owner={owner} />}
      {owner.entityCount > 0 && member && <Chips label={t`Show`} param="show" keep="q" options={scopes} />}
      <Query query={EntityRows} variables={{ ...search, ...paging.variables }}>
        {({ entities }) => (
          <>
            <Paged paging={paging} items={entities} empty={empty}>
              {(rows) => <EntityTable owner={owner} search={search} rows={rows} />}
            </Paged>
            {entities.length > 0 && <ExportButtons owner={owner} search={search} />}
          </>
        )}
      </Query>
    </ClassFrame>
  )
}

export default function EntitiesPage(): ReactNode {
  return <WithClass>{(owner) => <Entities owner={owner} />}</WithClass>
}
