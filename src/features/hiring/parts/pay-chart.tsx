import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { formatJoy } from '#client/money.ts'
import { sum } from '#protocol/chain/funds.ts'
import { JOY } from '#protocol/joy.ts'
import { BarChart, type Bar } from '#ui/bar-chart.tsx'
import { Muted, Stack } from '#ui/layout.tsx'
import { locale, plural, t } from '#ui/text.ts'
import { Paydays } from '../group-queries.ts'
import { EVENTS_NEEDED, paydaysOf, type Payday } from '../paydays.ts'

const inJoy = (amount: bigint): number => Number(amount) / Number(JOY)

const barOf = ({ at, paid, missed }: Payday): Bar => ({
  label: new Date(at).toLocaleDateString(locale, { month: 'short', day: 'numeric' }),
  value: inJoy(paid),
  missing: inJoy(missed),
  text: missed ? t`${formatJoy(paid)} paid, ${formatJoy(missed)} missed` : t`${formatJoy(paid)} paid`,
})

export function PayChart({ workerId }: { workerId: string }): ReactNode {
  const where = { worker: { id_eq: workerId } }
  return (
    <Query query={Paydays} variables={{ paid: where, owed: where, limit: EVENTS_NEEDED }}>
      {(events) => {
        const paydays = paydaysOf(events)
        if (!paydays.length) return <Muted>{t`There has been no payday yet.`}</Muted>
        const total = formatJoy(sum(paydays.map(({ paid }) => paid)))
        return (
          <Stack>
            <Muted>{t`${total} paid on ${plural(paydays.length, 'the last payday', 'the last # paydays')}. Stripes show what the budget missed.`}</Muted>
            <BarChart label={t`Pay on each payday`} bars={paydays.map(barOf)} />
          </Stack>
        )
      }}
    </Query>
  )
}
