import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { BarChart } from '#ui/bar-chart.tsx'
import { formatDay } from '#ui/format.ts'
import { Muted } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { plural, t } from '#ui/text.ts'
import { ChannelViews } from '../queries.ts'

const inWords = (views: number): string => plural(views, '# view', '# views')

export function ViewsChart(variables: { channelId: string; videoId?: string; days: number }): ReactNode {
  return (
    <Query query={ChannelViews} variables={variables} skeleton={<Skeleton count={3} />}>
      {({ channelViews: days }) => (
        <>
          <Muted>{t`${inWords(days.reduce((total, { views }) => total + views, 0))} in the last ${days.length} days`}</Muted>
          <BarChart
            label={t`Views by day`}
            bars={days.map(({ date, views }) => ({ label: formatDay(date), value: views, text: inWords(views) }))}
          />
        </>
      )}
    </Query>
  )
}
