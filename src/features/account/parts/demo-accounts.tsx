import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import type { DemoAccount } from '#protocol/config.ts'
import { Muted, Row, Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { signIn } from '../operations/sign-in.ts'

export function DemoAccounts({ accounts }: { accounts: DemoAccount[] }): ReactNode {
  return (
    <Section title={t`Demo accounts`}>
      <Muted>{t`This is a local network. Look around as one of these:`}</Muted>
      <Row gap={2}>
        {accounts.map(({ role, email, password }) => (
          <ActionButton key={email} action={(report) => signIn({ email, password }, report)}>
            {role}
          </ActionButton>
        ))}
      </Row>
    </Section>
  )
}
