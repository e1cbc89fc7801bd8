import type { ReactNode } from 'react'
import { MembersOnly } from '#client/members-only.tsx'
import type { Class } from '#protocol/directory/model.ts'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { EntityForm } from '../editing/entity-form.tsx'
import { WithClass } from '../parts/frames.tsx'
import { classPath } from '../paths.ts'
import { useStanding } from '../use-standing.ts'

function Creation({ owner }: { owner: Class }): ReactNode {
  const { isKnown, mayCreate, rightsTo } = useStanding()
  if (mayCreate(owner)) return <EntityForm owner={owner} rights={rightsTo(owner)} />
  return isKnown ? <Notice>{t`You may not add to this class. Its permissions say who may.`}</Notice> : <Skeleton />
}

export default function NewEntityPage(): ReactNode {
  return (
    <WithClass>
      {(owner) => (
        <Page title={t`Add to “${owner.name}”`} back={{ to: classPath(owner.id), label: owner.name }}>
          <MembersOnly invitation={t`Sign in to add to the directory.`}>{() => <Creation owner={owner} />}</MembersOnly>
        </Page>
      )}
    </WithClass>
  )
}
