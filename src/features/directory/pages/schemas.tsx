import { Shapes } from 'lucide-react'
import { lazy, Suspense, type ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { useRole } from '#client/roles.ts'
import type { Class } from '#protocol/directory/model.ts'
import { Empty } from '#ui/empty.tsx'
import { Section } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { ClassFrame, WithClass } from '../parts/frames.tsx'
import { PropertyList } from '../parts/property-list.tsx'
import { Classes } from '../queries.ts'

const SchemaDesigner = lazy(() => import('../designing/schema-designer.tsx'))
const DescribeButton = lazy(() => import('../designing/describe-button.tsx'))

function Schemas({ owner }: { owner: Class }): ReactNode {
  const isLead = useRole('contentWorkingGroup')?.isLead
  return (
    <ClassFrame owner={owner} action={<Suspense>{isLead && <DescribeButton owner={owner} />}</Suspense>}>
      <Query query={Classes} variables={{}}>
        {({ classes }) => {
          const properties = owner.properties.map((property) => ({
            ...property,
            target: classes.find(({ id }) => id === property.classId)?.name ?? null,
          }))
          return (
            <>
              {owner.schemas.map((schema, at) => (
                <Section key={at} title={t`Schema ${at}`}>
                  <PropertyList properties={schema.map((property) => properties[property]!)} />
                </Section>
              ))}
              {!owner.schemas.length && !isLead && (
                <Empty
                  icon={Shapes}
                  title={t`No schemas yet`}
                >{t`The content lead decides which properties this class has.`}</Empty>
              )}
              <Suspense fallback={<Skeleton />}>
                {isLead && <SchemaDesigner owner={owner} classes={classes} />}
              </Suspense>
            </>
          )
        }}
      </Query>
    </ClassFrame>
  )
}

export default function SchemasPage(): ReactNode {
  return <WithClass>{(owner) => <Schemas owner={owner} />}</WithClass>
}
