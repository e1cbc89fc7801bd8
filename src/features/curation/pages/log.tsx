import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { config } from '#client/config.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { titleOf } from '#client/title.ts'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta, Muted, PlainText } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { CurationFrame } from '../parts/curation-frame.tsx'
import { CurationLog } from '../queries.ts'

type Entry = ResultOf<typeof CurationLog>['entries'][number]
type Kind = Entry['action']

/** `name` is a title in quotes, or a number. */
const DEEDS: Record<Kind, (name: string, curator: string) => string> = {
  VIDEO_HIDDEN: (name) => t`Hid video ${name}`,
  VIDEO_RESTORED: (name) => t`Restored video ${name}`,
  VIDEO_FILES_DELETED: (name) => t`Deleted files of video ${name}`,
  CHANNEL_HIDDEN: (name) => t`Hid channel ${name}`,
  CHANNEL_RESTORED: (name) => t`Restored channel ${name}`,
  CHANNEL_FILES_DELETED: (name) => t`Deleted files of channel ${name}`,
  GROUP_CREATED: (name) => t`Created group ${name}`,
  GROUP_ACTIVATED: (name) => t`Activated group ${name}`,
  GROUP_DEACTIVATED: (name) => t`Deactivated group ${name}`,
  CURATOR_ADDED: (name, curator) => t`Added ${curator} to group ${name}`,
  CURATOR_REMOVED: (name, curator) => t`Removed ${curator} from group ${name}`,
}

const kindsLike = (pattern: RegExp): Kind[] => (Object.keys(DEEDS) as Kind[]).filter((kind) => pattern.test(kind))

const SHOWN = new Map<string | null, Kind[]>([
  ['hidden', kindsLike(/HIDDEN/)],
  ['restored', kindsLike(/RESTORED/)],
  ['deleted', kindsLike(/DELETED/)],
  ['groups', kindsLike(/^(GROUP|CURATOR)/)],
])

function LogItem({ entry }: { entry: Entry }): ReactNode {
  const { action, actor, curator, subjectId, video, channel, rationale, createdAt } = entry
  const [titled, handle] = [video ?? channel, actor?.membership.handle]
  const area = /^(VIDEO|CHANNEL)/.exec(action)?.[0].toLowerCase()
  return (
    <LinkItem
      to={area ? `/${area}/${subjectId}` : '/curation/groups'}
      title={DEEDS[action](titled ? t`“${titleOf(titled)}”` : subjectId, curator?.membership.handle ?? t`a curator`)}
      leading={handle && <MemberAvatar handle={handle} />}
    >
      {rationale && <PlainText>{rationale}</PlainText>}
      <Meta>
        <bdi>{handle ?? t`The content lead`}</bdi>
        <Time iso={createdAt} />
      </Meta>
    </LinkItem>
  )
}

export default function LogPage(): ReactNode {
  const [paging, kinds] = [usePaging(30), SHOWN.get(useSearchParams()[0].get('show'))]
  if (!config.gatewayFeatures) return <NotFound />
  const empty = (
    <Empty icon={ScrollText} title={t`Nothing here yet`}>
      {t`What the content lead and the curators do shows here, with their reasons.`}
    </Empty>
  )
  return (
    <CurationFrame title={t`Public log`}>
      <Muted>{t`All that curators have done on the network. What is hidden or deleted goes by its number.`}</Muted>
      <Chips
        label={t`Show`}
        param="show"
        options={[
          { value: '', label: t`Everything` },
          { value: 'hidden', label: t`Hidden` },
          { value: 'restored', label: t`Restored` },
          { value: 'deleted', label: t`Files deleted` },
          { value: 'groups', label: t`Groups` },
        ]}
      />
      <Query query={CurationLog} variables={{ where: kinds ? { action_in: kinds } : {}, ...paging.variables }}>
        {({ entries }) => (
          <Paged paging={paging} items={entries} empty={empty}>
            {(page) => (
              <List>
                {page.map((entry) => (
                  <LogItem key={entry.id} entry={entry} />
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </CurationFrame>
  )
}
