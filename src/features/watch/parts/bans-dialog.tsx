import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { ActionButton } from '#client/action-button.tsx'
import { memberPath } from '#client/byline.tsx'
import { Endless } from '#client/graphql/endless.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { Muted, Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import { banMember } from '../operations/ban-member.ts'
import { Bans } from '../queries.ts'

export default function BansDialog({ channelId, onClose }: { channelId: string; onClose: () => void }): ReactNode {
  return (
    <Dialog
      title={t`Banned members`}
      description={t`They cannot comment or react in this channel.`}
      open
      onOpenChange={onClose}
    >
      <Stack gap={2}>
        <Endless
          query={Bans}
          variables={{ where: { channel: { id_eq: channelId } } }}
          size={20}
          items={({ bannedMembers }) => bannedMembers}
          more={t`Show more members`}
          empty={<Muted>{t`Nobody is banned. To ban someone, open the menu under their comment.`}</Muted>}
        >
          {(bans) => (
            <List>
              {bans.map(({ id, member }) => (
                <ListItem key={id}>
                  <Row justify="space-between">
                    <Link to={memberPath(member.handle)}>
                      <bdi>{member.handle}</bdi>
                    </Link>
                    <ActionButton
                      action={(report) => banMember(channelId, member.id, false, report)}
                    >{t`Lift ban`}</ActionButton>
                  </Row>
                </ListItem>
              ))}
            </List>
          )}
        </Endless>
      </Stack>
    </Dialog>
  )
}
