import { Pause, Play, UserPlus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { memberPath } from '#client/byline.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { powersAt, type NumberedGroup } from '#protocol/curators.ts'
import { Card, Muted, Row, Stack } from '#ui/layout.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { POWER_NAMES } from '../words.ts'
import {
  AddCuratorsDialog,
  candidatesFor,
  levelName,
  RemoveCuratorDialog,
  StatusDialog,
  type Roster,
} from './group-dialogs.tsx'

interface Props {
  group: NumberedGroup
  roster: Roster
  isLead: boolean
}

function Seat({ id, isLead, ...props }: Props & { id: bigint }): ReactNode {
  const worker = props.roster.workers.find(({ runtimeId }) => BigInt(runtimeId) === id)
  const name = worker?.membership.handle ?? t`Worker ${String(id)}`
  return (
    <Row justify="space-between">
      <Row gap={2}>
        <MemberAvatar handle={name} size={28} />
        {worker ? (
          <Link to={memberPath(name)}>
            <bdi>{name}</bdi>
          </Link>
        ) : (
          name
        )}
        {worker?.isActive === false && <Badge>{t`No longer works here`}</Badge>}
      </Row>
      {isLead && (
        <DialogButton
          variant="quiet"
          icon={X}
          aria-label={t`Remove ${name}`}
          dialog={<RemoveCuratorDialog {...props} id={id} name={name} />}
        />
      )}
    </Row>
  )
}

export function GroupCard(props: Props): ReactNode {
  const { group, roster, isLead } = props
  const { active, curators, permissionsByLevel } = group
  const name = t`Group ${String(group.id)}`
  const levels = [...permissionsByLevel.keys()].filter((level) => powersAt(group, level).length)
  return (
    <Card role="group" aria-label={name}>
      <Stack>
        <Row justify="space-between">
          <Row gap={2}>
            <h3>{name}</h3>
            {active ? <Badge tone="success">{t`Active`}</Badge> : <Badge>{t`Inactive`}</Badge>}
          </Row>
          {isLead && (
            <Row gap={2}>
              {curators.size < roster.groupSize && candidatesFor(group, roster).length > 0 && (
                <DialogButton icon={UserPlus} dialog={<AddCuratorsDialog {...props} />}>{t`Add curators`}</DialogButton>
              )}
              <DialogButton icon={active ? Pause : Play} dialog={<StatusDialog {...props} />}>
                {active ? t`Deactivate` : t`Activate`}
              </DialogButton>
            </Row>
          )}
        </Row>
        {!levels.length && <Muted>{t`It may not moderate.`}</Muted>}
        {levels.map((level) => (
          <Stack key={level} gap={2}>
            <Muted>{levelName(level)}</Muted>
            <Row gap={2}>
              {powersAt(group, level).map((power) => (
                <Badge key={power} tone="info">
                  {POWER_NAMES[power]()}
                </Badge>
              ))}
            </Row>
          </Stack>
        ))}
        <Stack gap={2}>
          <Muted>{t`Curators: ${curators.size} of ${roster.groupSize}`}</Muted>
          {[...curators.keys()].map((id) => (
            <Seat key={id} {...props} id={id} />
          ))}
        </Stack>
      </Stack>
    </Card>
  )
}
