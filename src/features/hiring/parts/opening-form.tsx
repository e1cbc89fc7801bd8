import { useMemo, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { useDraft } from '#client/drafts.ts'
import { Form } from '#client/form.tsx'
import { formatJoy } from '#client/money.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { idInGroup } from '#protocol/ids.ts'
import { Checkbox } from '#ui/field.tsx'
import { Row } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { firstDraft } from '../opening-draft.ts'
import { announceOpening } from '../operations/announce-opening.ts'
import { createOpening } from '../operations/create-opening.ts'
import { openingInput, type OpeningInput, type OpeningLimits } from '../operations/opening-input.ts'
import { openingPath } from '../paths.ts'
import type { Upcoming } from '../queries.ts'
import { DiscardDraft } from './discard-draft.tsx'
import { OpeningFields } from './opening-fields.tsx'
import { PreviewButton } from './opening-preview.tsx'

interface Props {
  group: Group
  limits: OpeningLimits
  /** The announcement that this opening makes good. */
  upcoming?: Upcoming
}

export function OpeningForm({ group, limits, upcoming }: Props): ReactNode {
  const navigate = useNavigate()
  const draft = useDraft(`opening.${upcoming?.id ?? group}`, firstDraft(upcoming))
  const schema = useMemo(() => openingInput(limits), [limits])
  const { questions, isAnnouncement } = draft.values

  const build = (input: OpeningInput): Build =>
    isAnnouncement ? announceOpening(group, input, questions) : createOpening(group, input, questions, upcoming?.id)

  async function send(input: OpeningInput, report: Report): Promise<void> {
    const { events } = await runTransaction(report, build(input))
    draft.clear()
    const path = isAnnouncement
      ? `/hiring?show=upcoming&group=${group}`
      : openingPath(idInGroup(group, eventNamed(events, `${group}.OpeningAdded`).openingId))
    await navigate(path, { replace: true })
  }

  const footer = (
    <Row gap={2}>
      <PreviewButton group={group} values={draft.values} schema={schema} limits={limits} />
      <DiscardDraft draft={draft} />
    </Row>
  )

  return (
    <Form
      schema={schema}
      submitLabel={isAnnouncement ? t`Announce` : t`Publish opening`}
      cost={build}
      onSubmit={send}
      footer={footer}
    >
      {(bind) => (
        <>
          {!upcoming && (
            <Checkbox
              label={t`Only announce it for now, and open it later`}
              checked={isAnnouncement}
              onChange={() => draft.change({ isAnnouncement: !isAnnouncement })}
            />
          )}
          <OpeningFields bind={bind} draft={draft} limits={limits} />
          {!isAnnouncement && (
            <Notice>{t`An opening cannot be edited. It locks another ${formatJoy(limits.leadStake)} of yours until you fill or cancel it.`}</Notice>
          )}
        </>
      )}
    </Form>
  )
}
