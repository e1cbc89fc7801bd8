import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { BarChart } from '#ui/bar-chart.tsx'
import { Muted } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { locale, plural, t } from '#ui/text.ts'
import { ChannelViews } from '../queries.ts'

const inWords = (views: number): string => plural(views, '# view', '# views')

const dayOf = (date: string): string =>
  new Date(date).toLocaleDateString(locale, { day: 'numeric', month: 'short', timeZone: 'UTC' })

export function ViewsChart(variables: { channelId: string; videoId?: string; days: number }): ReactNode {
  return (
    <Query query={ChannelViews} variables={variables} skeleton={<Skeleton count={3} />}>
      {({ channelViews: days }) => (
        <>
          <Muted>{t`${inWords(days.reduce((total, { views }) => total + views, 0))} in the last ${days.length} days`}</Muted>
          <BarChart
            label={t`Views by day`}
            bars={days.map(({ date, views }) => ({ label: dayOf(date), value: views, text: inWords(views) }))}
          />
        </>
      )}
    </Query>
  )
}
