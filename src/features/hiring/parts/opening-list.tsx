import type { ReactNode } from 'react'
import { formatJoy } from '#client/money.ts'
import { Meta } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import { applicantCount, deadlineOf, type Ruled } from '../openings.ts'
import { openingPath, upcomingPath } from '../paths.ts'
import type { OpeningSummary, Upcoming } from '../queries.ts'
import { formatMoment, groupName, openingTitle, rewardPhrase } from '../words.ts'
import { PhaseBadge } from './badges.tsx'
import { WithRules, type Listing } from './with-rules.tsx'

function OpeningItem({ opening }: { opening: Ruled }): ReactNode {
  const { id, phase, rules, metadata } = opening
  const deadline = deadlineOf(opening)
  return (
    <LinkItem to={openingPath(id)} title={openingTitle(opening)} badge={<PhaseBadge phase={phase} />}>
      {metadata.shortDescription && <p dir="auto">{metadata.shortDescription}</p>}
      <Meta>
        <span>{t`${groupName(opening)} group`}</span>
        <span>{rewardPhrase(opening.rewardPerBlock)}</span>
        <span>{t`${formatJoy(opening.stakeAmount)} stake`}</span>
        {metadata.hiringLimit ? <span>{plural(metadata.hiringLimit, '# place', '# places')}</span> : null}
        <span>{plural(applicantCount(opening), '# applicant', '# applicants')}</span>
        {phase === 'UPCOMING' && <span>{t`Opens ${formatMoment(rules.startsAt!)}`}</span>}
        {phase === 'OPEN' && deadline && <span>{t`Apply by ${formatMoment(deadline)}`}</span>}
      </Meta>
    </LinkItem>
  )
}

export function OpeningList({ openings, listing }: { openings: OpeningSummary[]; listing?: Listing }): ReactNode {
  return (
    <WithRules openings={openings} listing={listing}>
      {(ruled) => (
        <List>
          {ruled.map((opening) => (
            <OpeningItem key={opening.id} opening={opening} />
          ))}
        </List>
      )}
    </WithRules>
  )
}

export function UpcomingList({ upcoming }: { upcoming: Upcoming[] }): ReactNode {
  return (
    <List>
      {upcoming.map((item) => (
        <LinkItem
          key={item.id}
          to={upcomingPath(item.id)}
          title={openingTitle(item)}
          badge={<Badge>{t`Announced`}</Badge>}
        >
          {item.metadata.shortDescription && <p dir="auto">{item.metadata.shortDescription}</p>}
          <Meta>
            <span>{t`${groupName(item)} group`}</span>
            {item.rewardPerBlock && <span>{rewardPhrase(item.rewardPerBlock)}</span>}
            {item.stakeAmount && <span>{t`${formatJoy(item.stakeAmount)} stake`}</span>}
            {item.expectedStart && <span>{t`Expected ${formatMoment(item.expectedStart)}`}</span>}
          </Meta>
        </LinkItem>
      ))}
    </List>
  )
}
