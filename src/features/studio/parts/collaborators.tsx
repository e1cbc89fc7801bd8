import { Pencil, UserMinus, UserPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { Query } from '#client/graphql/query.tsx'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { runTransaction } from '#client/transactions/run.ts'
import type { ChannelPermission } from '#protocol/chain/pallets/content-types.ts'
import { Button } from '#ui/button.tsx'
import { Muted, Row, Section } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import { buildCollaborator, MAX_COLLABORATORS } from '../operations/set-collaborator.ts'
import { offeredPermissions, type StudioChannel } from '../permissions.ts'
import { Collaborators } from '../queries.ts'
import { CollaboratorDialog, type Collaborator } from './collaborator-dialog.tsx'
import styles from './studio.module.css'

function CollaboratorRow({ channel, collaborator }: { channel: StudioChannel; collaborator: Collaborator }): ReactNode {
  const { member, permissions } = collaborator
  const labels = offeredPermissions().flatMap(([name, label]) => (permissions.includes(name) ? label : []))
  const removal = buildCollaborator(channel.id, member, null)
  return (
    <ListItem>
      <Row>
        <MemberAvatar handle={member.handle} />
        <div className={styles.grow}>
          <h3 dir="auto">{member.handle}</h3>
          <Muted>{labels.join(' · ') || t`May only see the dashboard`}</Muted>
        </div>
        {/* Nobody may change a collaborator who has a permission that they lack themselves. */}
        {channel.can('ManageChannelCollaborators', ...(permissions as ChannelPermission[])) && (
          <Row gap={1}>
            <CollaboratorDialog
              channel={channel}
              collaborator={collaborator}
              trigger={<Button icon={Pencil}>{t`Permissions`}</Button>}
            />
            <ConfirmButton
              variant="quiet"
              icon={UserMinus}
              aria-label={t`Remove ${member.handle}`}
              question={t`Remove ${member.handle}?`}
              description={t`They can no longer work on the channel. What they published stays.`}
              confirmLabel={t`Remove`}
              cost={removal}
              action={(report) => runTransaction(report, removal)}
            />
          </Row>
        )}
      </Row>
    </ListItem>
  )
}

export function CollaboratorList({ channel }: { channel: StudioChannel }): ReactNode {
  return (
    <Section title={t`Collaborators`}>
      <Query query={Collaborators} variables={{ where: { channel: { id_eq: channel.id } } }}>
        {({ collaborators }) => (
          <>
            {collaborators.length > 0 && (
              <List>
                {collaborators.map((collaborator) => (
                  <CollaboratorRow key={collaborator.id} channel={channel} collaborator={collaborator} />
                ))}
              </List>
            )}
            <Row justify="space-between">
              <Muted>{t`Up to ${MAX_COLLABORATORS} members can help with a channel, each with the permissions you choose.`}</Muted>
              {channel.can('ManageChannelCollaborators') && collaborators.length < MAX_COLLABORATORS && (
                <CollaboratorDialog
                  channel={channel}
                  trigger={<Button icon={UserPlus}>{t`Add a collaborator`}</Button>}
                />
              )}
            </Row>
          </>
        )}
      </Query>
    </Section>
  )
}
