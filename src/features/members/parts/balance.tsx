import type { ReactNode } from 'react'
import { formatJoy, formatJoyExactly } from '#client/money.ts'
import { CopyField } from '#ui/copy-field.tsx'
import { Card, Facts, Muted, Row, Section, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import type { Funds } from '../funds.ts'
import { explainLock } from '../locks.ts'

export function Balance({ funds, address }: { funds: Funds; address: string }): ReactNode {
  const facts: [string, string][] = [
    [t`In your account`, formatJoy(funds.total, 'floor')],
    [t`For fees`, formatJoy(funds.forFees, 'floor')],
    [t`Free to send`, formatJoy(funds.forPayments, 'floor')],
  ]
  return (
    <Section title={t`Balance`}>
      <Card>
        <Stack>
          <Facts facts={facts} />
          <Muted>{t`You have exactly ${formatJoyExactly(funds.total)}. ${formatJoy(funds.minimum, 'ceil')} always stays, to keep the account open.`}</Muted>
          <CopyField label={t`Your address`} value={address} />
        </Stack>
      </Card>
    </Section>
  )
}

export function Locks({ funds: { locks, reserved, total } }: { funds: Funds }): ReactNode {
  const rows = locks.map((lock) => ({ ...explainLock(lock), amount: lock.amount }))
  if (reserved)
    rows.push({
      name: t`Reserved`,
      explanation: t`A deposit made from another app, which returns it.`,
      amount: reserved,
    })
  if (!rows.length) return null
  return (
    <Section title={t`Locked`}>
      <List>
        {rows.map(({ name, explanation, amount }) => (
          <ListItem key={name}>
            <Stack gap={1}>
              <Row justify="space-between">
                <h3>{name}</h3>
                <strong title={formatJoyExactly(amount)}>{formatJoy(amount)}</strong>
              </Row>
              <Muted>{explanation}</Muted>
              {amount > total && (
                <Muted>{t`The lock does not shrink as you spend, so JOY that you receive fills it up first.`}</Muted>
              )}
            </Stack>
          </ListItem>
        ))}
      </List>
      {locks.length > 1 && (
        <Muted>{t`Locks overlap: the same JOY counts for all of them, so only the largest holds it back.`}</Muted>
      )}
    </Section>
  )
}
