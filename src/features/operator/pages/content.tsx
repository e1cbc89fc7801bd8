import { Eye, EyeOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { ActionButton } from '#client/action-button.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta, Muted, PlainText, Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { showToast } from '#ui/toast.tsx'
import { change } from '../change.ts'
import { Exclusions, RestoreContent } from '../content-queries.ts'
import { Entry } from '../parts/entry.tsx'
import { ExcludeDialog } from '../parts/exclude-dialog.tsx'
import { OperatorPage } from '../parts/operator-page.tsx'

type Exclusion = ResultOf<typeof Exclusions>['contentExclusions'][number]

const TYPES = ['Video', 'Channel', 'Comment'] as const
const EXCERPT_LENGTH = 140

function linkTo({ video, channel, comment }: Exclusion): { title: string; to?: string } {
  if (video) return { title: titleOf(video), to: `/video/${video.id}` }
  if (channel) return { title: titleOf(channel), to: `/channel/${channel.id}` }
  if (!comment?.text) return { title: t`Deleted since` }
  return { title: comment.text.slice(0, EXCERPT_LENGTH), to: `/video/${comment.video.id}?comment=${comment.id}` }
}

function Excluded({ exclusion, mayRestore }: { exclusion: Exclusion; mayRestore: boolean }): ReactNode {
  const { type, subjectId, rationale, createdAt } = exclusion
  const link = linkTo(exclusion)

  async function restore(): Promise<void> {
    await change(RestoreContent, { type, ids: [subjectId] })
    showToast(t`It is restored.`)
  }

  return (
    <Entry
      {...link}
      actions={
        mayRestore && (
          <ActionButton icon={Eye} aria-label={t`Restore ${link.title}`} action={restore}>{t`Restore`}</ActionButton>
        )
      }
    >
      {rationale && <PlainText>{rationale}</PlainText>}
      <Meta>
        <span>{{ Video: t`Video`, Channel: t`Channel`, Comment: t`Comment` }[type]}</span>
        <Time iso={createdAt} />
      </Meta>
    </Entry>
  )
}

function ExclusionList({ mayRestore }: { mayRestore: boolean }): ReactNode {
  const [paging, [params]] = [usePaging(30), useSearchParams()]
  const type = TYPES.find((each) => each === params.get('type'))
  const options = [
    { value: '', label: t`Everything` },
    { value: 'Video', label: t`Videos` },
    { value: 'Channel', label: t`Channels` },
    { value: 'Comment', label: t`Comments` },
  ]
  const empty = (
    <Empty
      icon={EyeOff}
      title={t`Nothing is hidden here`}
    >{t`To hide something, choose “Hide content” and paste its link.`}</Empty>
  )
  return (
    <>
      <Chips label={t`Show`} param="type" options={options} />
      <Query query={Exclusions} variables={{ type, ...paging.variables }}>
        {({ contentExclusions }) => (
          <Paged paging={paging} items={contentExclusions} empty={empty}>
            {(page) => (
              <List>
                {page.map((exclusion) => (
                  <Excluded key={exclusion.id} exclusion={exclusion} mayRestore={mayRestore} />
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </>
  )
}

export default function ContentPage(): ReactNode {
  return (
    <OperatorPage>
      {(may) => (
        <Section
          title={t`Hidden on this site`}
          action={
            may('EXCLUDE_CONTENT') && (
              <DialogButton variant="primary" icon={EyeOff} dialog={<ExcludeDialog />}>{t`Hide content`}</DialogButton>
            )
          }
        >
          <Muted>{t`It stays on the network, and other sites may still show it. What curators hide for the whole network is not listed here.`}</Muted>
          {(may('RESTORE_CONTENT') || may('VIEW_ADMIN_SCHEMA')) && (
            <ExclusionList mayRestore={may('RESTORE_CONTENT')} />
          )}
        </Section>
      )}
    </OperatorPage>
  )
}
