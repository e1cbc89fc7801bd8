/** What stands beside an item: why it is here, what has been decided on it, and its owner's record. */
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { memberPath } from '#client/byline.tsx'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { deskPath } from '#client/reports/reporting.tsx'
import { titleOf } from '#client/title.ts'
import { formatAge } from '#ui/format.ts'
import { Meta, Muted, PlainText, Row } from '#ui/layout.tsx'
import { Badge, type Tone } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import type { FullCase } from '../../desk-queries.ts'
import { KIND_NAMES } from '../../words.ts'
import styles from './case.module.css'

type Decision = FullCase['decisions'][number]

const VERDICTS: Record<Decision['verdict'], [name: () => string, tone?: Tone]> = {
  DISMISSED: [() => t`Dismissed`],
  HIDDEN: [() => t`Hidden`, 'warning'],
  RESTORED: [() => t`Restored`, 'success'],
  FILES_DELETED: [() => t`Files deleted`, 'danger'],
  APPEAL_REJECTED: [() => t`Appeal rejected`, 'warning'],
  REMOVED: [() => t`Removed`, 'danger'],
}

function Block({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className={styles.block}>
      <h3>{title}</h3>
      {children}
    </section>
  )
}

function Decisions({ decisions, namesItems }: { decisions: Decision[]; namesItems?: boolean }): ReactNode {
  return decisions.map(({ id, kind, subjectId, video, channel, verdict, rationale, decider, createdAt }) => {
    const [[name, tone], titled] = [VERDICTS[verdict], video ?? channel]
    return (
      <div key={id} className={styles.entry}>
        <Row gap={2}>
          <Badge tone={tone}>{name()}</Badge>
          {namesItems && (
            <Link to={deskPath({ kind, id: subjectId })} className={styles.link}>
              <bdi>{titled ? titleOf(titled) : KIND_NAMES[kind]()}</bdi>
            </Link>
          )}
        </Row>
        <PlainText>{rationale}</PlainText>
        <Meta>
          {decider && <bdi>{decider.handle}</bdi>}
          <Time iso={createdAt} />
        </Meta>
      </div>
    )
  })
}

function OwnerRecord({ record }: { record: NonNullable<FullCase['ownerRecord']> }): ReactNode {
  const { member, sanctions, restorations, dismissals, decisions } = record
  const tally = [
    [t`Sanctions`, sanctions],
    [t`Restored`, restorations],
    [t`Dismissed`, dismissals],
  ]
  return (
    <Block title={t`The owner’s record`}>
      <Row gap={2}>
        <MemberAvatar handle={member.handle} size={36} />
        <div>
          <Link to={memberPath(member.handle)}>
            <strong dir="auto">{member.handle}</strong>
          </Link>
          <Muted>{t`Joined ${formatAge(new Date(member.createdAt))}`}</Muted>
        </div>
      </Row>
      <dl className={styles.tally}>
        {tally.map(([name, count]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{count}</dd>
          </div>
        ))}
      </dl>
      <Decisions decisions={decisions} namesItems />
    </Block>
  )
}

export function CaseFile({ found }: { found: FullCase }): ReactNode {
  const { appeal, reports, reportCount, watchedPatterns, decisions, ownerRecord } = found
  return (
    <div className={styles.file}>
      {appeal && (
        <Block title={t`The owner’s appeal`}>
          <div className={styles.entry}>
            <PlainText>{appeal.text}</PlainText>
            <Meta>
              <Time iso={appeal.createdAt} />
            </Meta>
          </div>
        </Block>
      )}
      {reports.length > 0 && (
        <Block title={t`Reports`}>
          {reports.map(({ rationale, createdAt, isFromMember, reporter }, position) => (
            <div key={position} className={styles.entry}>
              <PlainText>{rationale}</PlainText>
              <Meta>
                <bdi>{reporter?.handle ?? (isFromMember ? t`A member` : t`A visitor`)}</bdi>
                <Time iso={createdAt} />
              </Meta>
            </div>
          ))}
          {reportCount > reports.length && <Muted>{t`And ${reportCount - reports.length} more.`}</Muted>}
        </Block>
      )}
      {watchedPatterns.length > 0 && (
        <Block title={t`Watched words`}>
          <PlainText>{watchedPatterns.join(', ')}</PlainText>
        </Block>
      )}
      <Block title={t`Earlier decisions`}>
        {decisions.length ? <Decisions decisions={decisions} /> : <Muted>{t`None on this item.`}</Muted>}
      </Block>
      {ownerRecord && <OwnerRecord record={ownerRecord} />}
    </div>
  )
}
