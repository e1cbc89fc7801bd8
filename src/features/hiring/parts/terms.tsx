import type { ReactNode } from 'react'
import { GROUP_NAMES } from '#client/groups.ts'
import { Markdown } from '#client/markdown/markdown.tsx'
import { formatJoy } from '#client/money.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { expiryOf, type OpeningRules } from '#protocol/hiring/stages.ts'
import { formatDuration } from '#ui/format.ts'
import { Card, Facts, Muted, Section, Stack } from '#ui/layout.tsx'
import { plural, t } from '#ui/text.ts'
import type { OpeningTexts } from '../queries.ts'
import { formatBlocks, formatMoment, weeklyReward } from '../words.ts'

/** An announcement or a draft lacks some of these. */
interface Props {
  group: Group
  rewardPerBlock: string | bigint | null
  stake: string | bigint | null
  unstaking?: number | null
  starts?: number | string | null
  deadline: number | string | null
  applicants?: number
  rules?: OpeningRules
  texts: Pick<OpeningTexts, 'description' | 'applicationDetails' | 'hiringLimit'>
}

function rulesInWords(rules: OpeningRules): string[] {
  const { startsAt, closesAt, reviewLength, maxApplicants, ranking, isStakeExact } = rules
  const expiry = expiryOf(rules)
  return [
    (startsAt ?? closesAt) !== null && t`An application counts only between the opening’s dates.`,
    expiry !== null && t`If nobody is hired by ${formatMoment(expiry)}, the opening expires.`,
    expiry === null &&
      reviewLength !== null &&
      t`Once it begins, the review lasts at most ${formatDuration(reviewLength)}.`,
    maxApplicants !== null &&
      (ranking === 'STAKE'
        ? plural(
            maxApplicants,
            'Only the highest stake is in the running, and a higher one crowds it out.',
            'The # highest stakes are in the running, and a higher one crowds out the lowest.',
          )
        : plural(
            maxApplicants,
            'Only the first to apply is in the running.',
            'The first # to apply are in the running.',
          )),
    maxApplicants === null && ranking === 'STAKE' && t`Applicants are ranked by their stakes.`,
    isStakeExact && t`Everyone stakes exactly the same.`,
  ].filter((sentence) => sentence !== false)
}

/** What a role offers and asks, for an opening, an announcement and a lead's preview alike. */
export function Terms(props: Props): ReactNode {
  const { group, rewardPerBlock, stake, unstaking, starts, deadline, applicants, rules, texts } = props
  const facts: [string, string | number | null | undefined][] = [
    [t`Group`, GROUP_NAMES[group]()],
    [t`Reward a week`, rewardPerBlock === null ? null : weeklyReward(rewardPerBlock)],
    [rules?.isStakeExact ? t`Stake` : t`Least stake`, stake === null ? null : formatJoy(stake)],
    [t`Unlocks after leaving`, unstaking ? formatBlocks(unstaking) : null],
    [t`Opens`, starts ? formatMoment(starts) : null],
    [t`Apply by`, deadline ? formatMoment(deadline) : t`No deadline`],
    [t`Places`, texts.hiringLimit || t`Not stated`],
    [t`Applicants`, applicants],
  ]
  const sentences = rules ? rulesInWords(rules) : []
  return (
    <>
      <Card>
        <Stack>
          <Facts facts={facts.flatMap(([name, value]) => ((value ?? null) === null ? [] : [[name, String(value)]]))} />
          {sentences.length > 0 && (
            <Stack gap={1}>
              <p>{sentences.join(' ')}</p>
              <Muted>{t`This site’s gateway keeps these rules, not the chain, so other apps may not.`}</Muted>
            </Stack>
          )}
        </Stack>
      </Card>
      <section>
        <h2 className="visually-hidden">{t`About the role`}</h2>
        {texts.description ? <Markdown>{texts.description}</Markdown> : <Muted>{t`There is no description.`}</Muted>}
      </section>
      {texts.applicationDetails && (
        <Section title={t`How to apply`}>
          <Markdown>{texts.applicationDetails}</Markdown>
        </Section>
      )}
    </>
  )
}
