import { Star } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { ActionButton } from '#client/action-button.tsx'
import { useDraft } from '#client/drafts.ts'
import { Query } from '#client/graphql/query.tsx'
import { Button } from '#ui/button.tsx'
import { Chips } from '#ui/chips.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Muted, Row, Section } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import type { Opening } from '../openings.ts'
import { hire } from '../operations/hire.ts'
import { Answers } from '../queries.ts'
import { ApplicantList, Comparison, type Candidate } from './applicant-views.tsx'
import { StandingBadge } from './badges.tsx'

const toggled = (ids: number[], id: number): number[] =>
  ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id]

function HiringBar({ opening, chosen }: { opening: Opening; chosen: number[] }): ReactNode {
  const places = opening.metadata.hiringLimit || Infinity
  return (
    <>
      {chosen.length > places && (
        <Notice tone="warning">{t`You have chosen more than the ${plural(places, '# place', '# places')} that you offered.`}</Notice>
      )}
      <Row justify="space-between">
        <Muted>{t`Choose everyone you want. Hiring closes the opening.`}</Muted>
        <ActionButton variant="primary" disabled={!chosen.length} action={(report) => hire(opening, chosen, report)}>
          {chosen.length ? plural(chosen.length, 'Hire # applicant', 'Hire # applicants') : t`Hire`}
        </ActionButton>
      </Row>
    </>
  )
}

/** Applications are public. The lead chooses here among those in the running, with a shortlist that stays in their browser. */
export function Applicants({ opening, isEmployer }: { opening: Opening; isEmployer: boolean }): ReactNode {
  const [paging, view] = [usePaging(20), useSearchParams()[0].get('view')]
  const [picked, setPicked] = useState<number[]>([])
  const shortlist = useDraft(`shortlist.${opening.id}`, { ids: [] as number[] })
  const { running, applications } = opening
  const canHire = isEmployer && running.length > 0
  const listed = running.filter(({ runtimeId }) => shortlist.values.ids.includes(runtimeId))
  const chosen = picked.filter((id) => running.some(({ runtimeId }) => runtimeId === id))

  const isComparing = canHire && view === 'compare'
  const shown = isComparing
    ? listed.length
      ? listed
      : running
    : canHire && view === 'shortlist'
      ? listed
      : applications
  const View = isComparing ? Comparison : ApplicantList
  const { offset, limit } = paging.variables

  function verdictOn({ runtimeId, standing, applicant: { handle } }: Candidate): ReactNode {
    if (!canHire || standing !== 'RUNNING') return <StandingBadge standing={standing} />
    const isListed = shortlist.values.ids.includes(runtimeId)
    return (
      <Row gap={2}>
        <Button
          variant={isListed ? 'primary' : 'quiet'}
          icon={Star}
          aria-label={t`Shortlist ${handle}`}
          aria-pressed={isListed}
          onClick={() => shortlist.change({ ids: toggled(shortlist.values.ids, runtimeId) })}
        />
        <Checkbox
          label={t`Choose ${handle}`}
          checked={chosen.includes(runtimeId)}
          onChange={() => setPicked(toggled(chosen, runtimeId))}
        />
      </Row>
    )
  }

  const views = [
    { value: '', label: t`Everyone` },
    { value: 'shortlist', label: t`Shortlist (${listed.length})` },
    { value: 'compare', label: listed.length ? t`Compare shortlist` : t`Compare` },
  ]
  const empty = applications.length
    ? t`Star an application to shortlist it. Only you see the list, in this browser.`
    : t`Nobody has applied yet.`

  return (
    <Section title={t`Applicants`}>
      {canHire && <Chips label={t`Which applicants`} param="view" options={views} />}
      <Paged paging={paging} items={shown.slice(offset, offset + limit)} empty={<Muted>{empty}</Muted>}>
        {(page) => (
          <Query query={Answers} variables={{ where: { id_in: page.map(({ id }) => id) } }}>
            {(answers) => (
              <View
                opening={opening}
                candidates={page.flatMap((application) => {
                  const found = answers.applications.find(({ id }) => id === application.id)
                  return found ? { ...application, ...found } : []
                })}
                verdictOn={verdictOn}
              />
            )}
          </Query>
        )}
      </Paged>
      {canHire && <HiringBar opening={opening} chosen={chosen} />}
    </Section>
  )
}
