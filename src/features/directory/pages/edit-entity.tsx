import type { ReactNode } from 'react'
import { MembersOnly } from '#client/members-only.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { EntityForm } from '../editing/entity-form.tsx'
import { nameOf } from '../links.ts'
import { WithEntity } from '../parts/frames.tsx'
import { entityPath } from '../paths.ts'
import type { FullEntity } from '../queries.ts'
import { mayChange, useStanding } from '../use-standing.ts'

function Editing({ entity }: { entity: FullEntity }): ReactNode {
  const { isKnown, rightsTo } = useStanding()
  const rights = rightsTo(entity.class, entity)
  if (mayChange(rights)) return <EntityForm owner={entity.class} entity={entity} rights={rights} />
  if (!isKnown) return <Skeleton />
  return (
    <Notice>
      {entity.isFrozen ? t`A curator has frozen this.` : t`Only its controller or a maintainer may change this.`}
    </Notice>
  )
}

export default function EditEntityPage(): ReactNode {
  return (
    <WithEntity>
      {(entity) => (
        <Page title={t`Edit “${nameOf(entity)}”`} back={{ to: entityPath(entity.id), label: t`Back` }}>
          <MembersOnly invitation={t`Sign in to change this.`}>{() => <Editing entity={entity} />}</MembersOnly>
        </Page>
      )}
    </WithEntity>
  )
}
