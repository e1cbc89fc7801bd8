import { Tags } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Empty } from '#ui/empty.tsx'
import { Card, Muted, Section, Stack } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { change } from '../change.ts'
import { AllCategories, SetCategoryDefaults, SetCategorySupported } from '../content-queries.ts'
import { Entry } from '../parts/entry.tsx'
import { OperatorPage } from '../parts/operator-page.tsx'
import { SearchField, useSearchText } from '../parts/search-field.tsx'
import { Switch } from '../parts/switch.tsx'
import { Options } from '../queries.ts'

function Defaults(): ReactNode {
  return (
    <Query query={Options} variables={{}} skeleton={<Skeleton count={1} />}>
      {({ options }) => (
        <Card>
          <Stack gap={3}>
            <Switch
              label={t`Show new categories as members create them`}
              isOn={options.supportNewCategories}
              save={(supportNewCategories) => change(SetCategoryDefaults, { supportNewCategories })}
            />
            <Switch
              label={t`Show videos that have no category`}
              isOn={options.supportNoCategoryVideos}
              save={(supportNoCategoryVideos) => change(SetCategoryDefaults, { supportNoCategoryVideos })}
            />
          </Stack>
        </Card>
      )}
    </Query>
  )
}

function CategoryList(): ReactNode {
  const [paging, text] = [usePaging(50), useSearchText()]
  const empty = (
    <Empty icon={Tags} title={text ? t`No category has that name` : t`There are no categories yet`}>
      {text ? t`Try fewer letters.` : t`Those that members create will show here.`}
    </Empty>
  )
  return (
    <Query
      query={AllCategories}
      variables={{ where: text ? { name_containsInsensitive: text } : {}, ...paging.variables }}
    >
      {({ videoCategories }) => (
        <Paged paging={paging} items={videoCategories} empty={empty}>
          {(page) => (
            <List>
              {page.map(({ id, name, description, isSupported }) => (
                <Entry
                  key={id}
                  title={titleOf({ title: name })}
                  actions={
                    <Switch
                      label={t`Shown`}
                      aria-label={t`Shown: ${titleOf({ title: name })}`}
                      isOn={isSupported}
                      save={(isOn) => change(SetCategorySupported, { categoryId: id, isSupported: isOn })}
                    />
                  }
                >
                  {description && <Muted>{description}</Muted>}
                </Entry>
              ))}
            </List>
          )}
        </Paged>
      )}
    </Query>
  )
}

export default function CategoriesPage(): ReactNode {
  return (
    <OperatorPage>
      {() => (
        <Section title={t`Categories on this site`}>
          <Muted>{t`A category that is not shown takes its videos with it. Only their owners and the curators still see them.`}</Muted>
          <Defaults />
          <SearchField label={t`Category’s name`} />
          <CategoryList />
        </Section>
      )}
    </OperatorPage>
  )
}
