import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { useNavigate, useParams } from 'react-router'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Card, Muted, Row, Section } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { plural, t } from '#ui/text.ts'
import { buildChannelDeletion, deleteChannel } from '../operations/delete-channel.ts'
import { ChannelForm } from '../parts/channel-form.tsx'
import { CollaboratorList } from '../parts/collaborators.tsx'
import { WithChannels } from '../parts/with-channels.tsx'
import type { StudioChannel } from '../permissions.ts'
import { VideoCount } from '../queries.ts'

interface Props {
  channel: StudioChannel
  onDone: () => void
}

function Deletion({ channel, onDone }: Props): ReactNode {
  return (
    <Section title={t`Delete the channel`}>
      <Query
        query={VideoCount}
        variables={{ where: { channel: { id_eq: channel.id } } }}
        skeleton={<Skeleton count={1} />}
      >
        {({ videosConnection: { totalCount } }) => (
          <Row justify="space-between">
            <Muted>
              {totalCount
                ? plural(totalCount, 'Delete its video first.', 'Delete its # videos first.')
                : t`Its deposits are returned, and its tips go to its owner.`}
            </Muted>
            <ConfirmButton
              variant="danger"
              icon={Trash2}
              disabled={totalCount > 0}
              question={t`Delete “${titleOf(channel)}”?`}
              description={t`It is gone for good, with its followers and with any pictures of your profile or posts that are stored in it.`}
              confirmLabel={t`Delete for good`}
              cost={buildChannelDeletion(channel)}
              action={(report) => deleteChannel(channel, report).then(onDone)}
            >{t`Delete the channel`}</ConfirmButton>
          </Row>
        )}
      </Query>
    </Section>
  )
}

function Settings({ channel, onDone }: Props): ReactNode {
  return (
    <>
      {channel.can('UpdateChannelMetadata') ? (
        <Card>
          <ChannelForm channel={channel} onSaved={onDone} />
        </Card>
      ) : (
        <Notice>{t`You help with “${titleOf(channel)}”, but may not edit its details.`}</Notice>
      )}
      <CollaboratorList channel={channel} />
      {channel.can('DeleteChannel', 'ManageNonVideoChannelAssets') && <Deletion channel={channel} onDone={onDone} />}
    </>
  )
}

export default function EditChannelPage(): ReactNode {
  const [{ id }, navigate] = [useParams(), useNavigate()]
  return (
    <Page
      title={t`Channel settings`}
      back={{ to: '/studio/channels', label: t`Channels` }}
      action={<ButtonLink to={`/channel/${id}`}>{t`See it as viewers do`}</ButtonLink>}
    >
      <WithChannels>
        {(channels) => {
          const channel = channels.find((one) => one.id === id)
          return channel ? (
            <Settings key={id} channel={channel} onDone={() => void navigate('/studio/channels')} />
          ) : (
            <Notice tone="warning">{t`This is not one of your channels.`}</Notice>
          )
        }}
      </WithChannels>
    </Page>
  )
}
