import { DoorOpen, KeyRound, Plus, Users, Wallet } from 'lucide-react'
import type { ReactNode } from 'react'
import { DialogButton, ToolMenu } from '#client/dialog-openers.tsx'
import { formatJoy } from '#client/money.ts'
import type { Member } from '#client/session.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Card, Facts, Muted, Row, Section, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Worker } from '../group-queries.ts'
import { groupPath } from '../paths.ts'
import { formatMoment, groupName, openingTitle, weeklyReward } from '../words.ts'
import { WorkerBadge } from './badges.tsx'
import { PayChart } from './pay-chart.tsx'
import { PendingSlash } from './pending-slash.tsx'
import { RoleClock } from './role-clock.tsx'
import { AccountDialog, AddStakeDialog, LeaveDialog } from './role-dialogs.tsx'

function Accounts({ worker, member }: { worker: Worker; member: Member }): ReactNode {
  const nameOf = (address: string): string => (address === member.address ? t`your main account` : address)
  return (
    <Stack gap={1}>
      <Muted>{t`Staked in ${nameOf(worker.stakeAccount)}.`}</Muted>
      <Muted>{t`Paid to ${nameOf(worker.rewardAccount)}.`}</Muted>
      <Muted>{t`Signed for by ${nameOf(worker.roleAccount)}.`}</Muted>
    </Stack>
  )
}

export function RoleCard({ worker, member }: { worker: Worker; member: Member }): ReactNode {
  const { isActive, rewardPerBlock } = worker
  const [title, owed] = [openingTitle(worker.application.opening), BigInt(worker.missingRewardAmount ?? 0)]
  const [isStaying, isPaid] = [worker.status.__typename === 'WorkerStatusActive', BigInt(rewardPerBlock) > 0n]
  const facts: [string, string][] = [
    [t`Group`, groupName(worker)],
    [t`Stake`, isActive ? formatJoy(worker.stake) : t`Unlocked`],
    ...(isActive ? [[t`Reward a week`, weeklyReward(rewardPerBlock)] satisfies [string, string]] : []),
    [t`Started`, formatMoment(worker.createdAt)],
  ]
  const tools = [
    isStaying && { label: t`Change role account`, icon: KeyRound, dialog: <AccountDialog worker={worker} of="role" /> },
    isPaid && { label: t`Change reward account`, icon: Wallet, dialog: <AccountDialog worker={worker} of="reward" /> },
    isStaying && { label: t`Leave`, icon: DoorOpen, dialog: <LeaveDialog worker={worker} /> },
  ]

  return (
    <Card>
      <Section title={title} action={<WorkerBadge worker={worker} />}>
        <Facts facts={facts} />
        <PendingSlash worker={worker} />
        {isActive && owed > 0n && (
          <Notice tone="warning">{t`The budget ran out, and the group owes you ${formatJoy(owed)}. It pays that on a payday when it can.`}</Notice>
        )}
        {isActive && <RoleClock worker={worker} />}
        {(isPaid || !worker.isLead) && <PayChart workerId={worker.id} />}
        {isActive && <Accounts worker={worker} member={member} />}
        <Row gap={2}>
          <ButtonLink to={groupPath(worker.group.id)} icon={Users}>
            {isActive && worker.isLead ? t`Manage the group` : t`See the group`}
          </ButtonLink>
          {isStaying && (
            <DialogButton icon={Plus} dialog={<AddStakeDialog worker={worker} />}>{t`Add stake`}</DialogButton>
          )}
          <ToolMenu label={t`More for ${title}`} tools={tools} />
        </Row>
      </Section>
    </Card>
  )
}
