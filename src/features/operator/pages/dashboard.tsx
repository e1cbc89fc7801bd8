import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { formatJoy } from '#client/money.ts'
import { JOY } from '#protocol/joy.ts'
import { BarChart } from '#ui/bar-chart.tsx'
import { Chips } from '#ui/chips.tsx'
import { CopyField } from '#ui/copy-field.tsx'
import { formatCount, formatDay, formatDuration } from '#ui/format.ts'
import { Card, Meta, Muted, Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { Entry } from '../parts/entry.tsx'
import { OperatorPage } from '../parts/operator-page.tsx'
import styles from '../parts/operator.module.css'
import { Dashboard } from '../queries.ts'

type Figures = ResultOf<typeof Dashboard>
type Days = Figures['dashboard']['views']

const USUAL_DELAY_SECONDS = 30
const FEW_GIFTS = 10

const sumOf = (counts: { count: number }[]): number => counts.reduce((sum, { count }) => sum + count, 0)

function Figure({
  name,
  value,
  note,
  isAlarming,
}: Record<'name' | 'value' | 'note', string> & { isAlarming?: boolean }): ReactNode {
  return (
    <div data-alarming={isAlarming}>
      <dt>{name}</dt>
      <dd>{value}</dd>
      <dd>{note}</dd>
    </div>
  )
}

function Lag({ seconds }: { seconds: number | null }): ReactNode {
  const name = t`Index`
  if (seconds === null)
    return <Figure name={name} value={t`Cut off`} note={t`The network does not answer`} isAlarming />
  if (!seconds) return <Figure name={name} value={t`Up to date`} note={t`with the network`} />
  return (
    <Figure
      name={name}
      value={formatDuration(seconds * 1000)}
      note={t`behind the network`}
      isAlarming={seconds > USUAL_DELAY_SECONDS}
    />
  )
}

function Faucet({ faucet }: Pick<Figures['dashboard'], 'faucet'>): ReactNode {
  const name = t`Faucet`
  if (!faucet) return <Figure name={name} value={t`None`} note={t`Newcomers pay for themselves`} />
  if (faucet.balance === null) return <Figure name={name} value={t`Unknown`} note={t`The network does not answer`} />
  const [gifts, balance] = [faucet.giftsLeft ?? 0, BigInt(faucet.balance)]
  return (
    <Figure
      name={name}
      value={formatJoy(balance - (balance % JOY))}
      note={plural(gifts, 'for # more member', 'for # more members')}
      isAlarming={gifts < FEW_GIFTS}
    />
  )
}

function Chart({ title, days, inWords }: { title: string; days: Days; inWords: (count: number) => string }): ReactNode {
  return (
    <Card>
      <Section title={title} action={<Muted>{inWords(sumOf(days))}</Muted>}>
        <BarChart
          label={t`${title} by day`}
          bars={days.map(({ date, count }) => ({ label: formatDay(date), value: count, text: inWords(count) }))}
        />
      </Section>
    </Card>
  )
}

function Overview({ indexDelay, dashboard }: Figures): ReactNode {
  const { accountsCount, signUps, views, faucet, mailFailures } = dashboard
  const periods = [
    { value: '7', label: t`7 days` },
    { value: '', label: t`30 days` },
    { value: '90', label: t`90 days` },
  ]
  return (
    <>
      <dl className={styles.figures}>
        <Lag seconds={indexDelay} />
        <Figure
          name={t`Accounts`}
          value={formatCount(accountsCount)}
          note={t`${formatCount(signUps.at(-1)!.count)} new today`}
        />
        <Faucet faucet={faucet} />
        <Figure
          name={t`Failed e-mails`}
          value={formatCount(sumOf(mailFailures))}
          note={t`in the last 30 days`}
          isAlarming={mailFailures.length > 0}
        />
      </dl>
      <Chips label={t`Period`} param="days" options={periods} />
      <Chart title={t`Views`} days={views} inWords={(count) => plural(count, '# view', '# views')} />
      <Chart title={t`Sign-ups`} days={signUps} inWords={(count) => plural(count, '# sign-up', '# sign-ups')} />
      {mailFailures.length > 0 && (
        <Section title={t`Why e-mail failed`}>
          <List>
            {mailFailures.map(({ reason, count, lastFailedAt }) => (
              <Entry key={reason} title={reason}>
                <Meta>
                  <span>{plural(count, '# time', '# times')}</span>
                  <Time iso={lastFailedAt} />
                </Meta>
              </Entry>
            ))}
          </List>
        </Section>
      )}
      {faucet && <CopyField label={t`To refill the faucet, send JOY here`} value={faucet.address} />}
    </>
  )
}

export default function DashboardPage(): ReactNode {
  const asked = Number(useSearchParams()[0].get('days'))
  return (
    <OperatorPage>
      {() => (
        <Query query={Dashboard} variables={{ days: [7, 90].includes(asked) ? asked : 30 }}>
          {(figures) => <Overview {...figures} />}
        </Query>
      )}
    </OperatorPage>
  )
}
