/** The same applications one under another, and side by side. */
import type { ReactNode } from 'react'
import { Byline } from '#client/byline.tsx'
import { Markdown } from '#client/markdown/markdown.tsx'
import { formatJoy } from '#client/money.ts'
import { Meta, Muted, Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import { questionsOf, type Application, type Opening } from '../openings.ts'
import type { Answers } from '../queries.ts'
import styles from './applicant-views.module.css'

export type Candidate = Application & Answers

interface Props {
  opening: Opening
  candidates: Candidate[]
  /** Its standing, or the lead's controls. */
  verdictOn: (candidate: Candidate) => ReactNode
}

type Topic = [label: string, textOf: (candidate: Candidate) => string | null | undefined]

const topicsOf = (opening: Opening, candidates: Candidate[]): Topic[] => [
  ...questionsOf(opening).map(({ id, question }): Topic => [
    question,
    ({ answers }) => answers.find((one) => one.question.id === id)?.answer,
  ]),
  ...(candidates.some(({ note }) => note) ? [[t`In their own words`, ({ note }) => note] satisfies Topic] : []),
]

const answerIn = (text: string | null | undefined): ReactNode =>
  text?.trim() ? <Markdown>{text}</Markdown> : <Muted>{t`No answer`}</Muted>

function Heading({ candidate: { applicant, createdAt, rank, stake } }: { candidate: Candidate }): ReactNode {
  return (
    <Stack gap={1}>
      <Byline handle={applicant.handle} at={createdAt} />
      <Meta>
        {rank && <span>{t`Number ${rank}`}</span>}
        <span>{t`${formatJoy(stake)} stake`}</span>
      </Meta>
    </Stack>
  )
}

export function ApplicantList({ opening, candidates, verdictOn }: Props): ReactNode {
  return (
    <List>
      {candidates.map((candidate) => (
        <ListItem key={candidate.id}>
          <Stack gap={3}>
            <Row justify="space-between">
              <Heading candidate={candidate} />
              {verdictOn(candidate)}
            </Row>
            {topicsOf(opening, [candidate]).map(([label, textOf], position) => (
              <div key={position}>
                <Muted>{label}</Muted>
                {answerIn(textOf(candidate))}
              </div>
            ))}
          </Stack>
        </ListItem>
      ))}
    </List>
  )
}

export function Comparison({ opening, candidates, verdictOn }: Props): ReactNode {
  const row = (label: string, cell: (candidate: Candidate) => ReactNode, key: number): ReactNode => (
    <tr key={key}>
      <th scope="row" dir="auto">
        {label}
      </th>
      {candidates.map((candidate) => (
        <td key={candidate.id}>{cell(candidate)}</td>
      ))}
    </tr>
  )
  return (
    <div className={styles.scroller} role="region" aria-label={t`Applications side by side`} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="row">{t`Applicant`}</th>
            {candidates.map((candidate) => (
              <th key={candidate.id} scope="col">
                <Heading candidate={candidate} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {topicsOf(opening, candidates).map(([label, textOf], position) =>
            row(label, (candidate) => answerIn(textOf(candidate)), position),
          )}
          {row(t`Decision`, verdictOn, -1)}
        </tbody>
      </table>
    </div>
  )
}
