import { Files, RefreshCw } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { channelBag, formatBagId } from '#protocol/ids.ts'
import { Button, ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import type { StoredFile } from '../copies.ts'
import { FileItem, type Use } from '../parts/file-item.tsx'
import { NetworkFrame } from '../parts/network-frame.tsx'
import { FileOwners, FileUses, StoredFiles } from '../queries.ts'

type Channel = ResultOf<typeof FileOwners>['channels'][number]
type Video = ResultOf<typeof FileUses>['videos'][number]

const bagOf = ({ id }: Channel): string => formatBagId(channelBag(BigInt(id)))

function purposeOf({ id, storageBag }: StoredFile, channels: Channel[], videos: Video[]): Use {
  for (const video of videos) {
    const use = { title: video.title ?? t`Untitled video`, to: `/video/${video.id}` }
    if (video.media?.id === id) return { ...use, kind: t`Video` }
    if (video.thumbnailPhoto?.id === id) return { ...use, kind: t`Thumbnail` }
    if (video.subtitles.some(({ asset }) => asset?.id === id)) return { ...use, kind: t`Subtitles` }
  }
  const channel = channels.find((one) => bagOf(one) === storageBag.id)!
  const use = { title: channel.title ?? t`Untitled channel`, to: `/channel/${channel.id}` }
  if (channel.avatarPhoto?.id === id) return { ...use, kind: t`Channel picture` }
  return { ...use, kind: channel.coverPhoto?.id === id ? t`Channel cover` : t`Picture or other file` }
}

function FileList({ files, channels }: { files: StoredFile[]; channels: Channel[] }): ReactNode {
  const [round, setRound] = useState(0)
  const among = { id_in: files.map(({ id }) => id) }
  const where = {
    channel: { id_in: channels.map(({ id }) => id) },
    AND: [{ OR: [{ media: among }, { thumbnailPhoto: among }, { subtitles_some: { asset: among } }] }],
  }
  return (
    <>
      <Row justify="space-between">
        <Muted>{t`Your browser asks each storage node whether it has the file.`}</Muted>
        <Button icon={RefreshCw} onClick={() => setRound(round + 1)}>{t`Count again`}</Button>
      </Row>
      <Query query={FileUses} variables={{ where }}>
        {({ videos }) => (
          <List key={round}>
            {files.map((file) => (
              <FileItem key={file.id} file={file} use={purposeOf(file, channels, videos)} />
            ))}
          </List>
        )}
      </Query>
    </>
  )
}

function OwnFiles({ channels }: { channels: Channel[] }): ReactNode {
  const paging = usePaging(15)
  const empty = (
    <Empty icon={Files} title={t`No files yet`} action={<ButtonLink to="/studio">{t`Open the studio`}</ButtonLink>}>
      {t`Once you upload something, you can see here how many copies the network keeps.`}
    </Empty>
  )
  if (!channels.length) return empty
  return (
    <Query
      query={StoredFiles}
      variables={{ where: { storageBag: { id_in: channels.map(bagOf) } }, ...paging.variables }}
    >
      {({ files }) => (
        <Paged paging={paging} items={files} empty={empty}>
          {(page) => <FileList files={page} channels={channels} />}
        </Paged>
      )}
    </Query>
  )
}

export default function FilesPage(): ReactNode {
  return (
    <NetworkFrame title={t`Your files`}>
      <MembersOnly invitation={t`Sign in to see how many copies your files have.`}>
        {(member) => (
          <Query query={FileOwners} variables={{ where: { ownerMember: { id_eq: member.id } } }}>
            {({ channels }) => <OwnFiles channels={channels} />}
          </Query>
        )}
      </MembersOnly>
    </NetworkFrame>
  )
}
