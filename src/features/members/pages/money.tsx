import type { ReactNode } from 'react'
import { explain } from '#client/explain.ts'
import type { Member } from '#client/session.ts'
import { SettingsPage } from '#client/settings-page.tsx'
import { StakingAccounts } from '#client/staking/account-list.tsx'
import { Button } from '#ui/button.tsx'
import { Card, Section } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { useFunds } from '../funds.ts'
import { Balance, Locks } from '../parts/balance.tsx'
import { InvitationForm } from '../parts/invitation-form.tsx'
import { TransferForm } from '../parts/transfer-form.tsx'

function Money({ member }: { member: Member }): ReactNode {
  const { funds, error, refresh } = useFunds(member)
  const retry = <Button onClick={refresh}>{t`Try again`}</Button>
  if (!funds)
    return error ? (
      <Notice tone="danger" action={retry}>
        {explain(error)}
      </Notice>
    ) : (
      <Skeleton />
    )
  return (
    <>
      {error !== undefined && (
        <Notice
          tone="warning"
          action={retry}
        >{t`The network does not answer, so these amounts may be out of date.`}</Notice>
      )}
      <Balance funds={funds} address={member.address} />
      <Locks funds={funds} />
      <StakingAccounts memberId={member.id} />
      <Section title={t`Send JOY`}>
        <Card>
          <TransferForm available={funds.forPayments} onSent={refresh} />
        </Card>
      </Section>
      <Section title={t`Invite a member`}>
        <Card>
          <InvitationForm terms={funds.inviting} onSent={refresh} />
        </Card>
      </Section>
    </>
  )
}

export default function MoneyPage(): ReactNode {
  return <SettingsPage>{(member) => <Money key={member.id} member={member} />}</SettingsPage>
}
