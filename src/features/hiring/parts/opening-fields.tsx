import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { drafted, draftHint, type Draft } from '#client/drafts.ts'
import type { Bind } from '#client/form.tsx'
import { MarkdownEditor } from '#client/markdown/editor.tsx'
import { formatJoy } from '#client/money.ts'
import { Select, TextField } from '#ui/field.tsx'
import { Muted, Section } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { OpeningDraft } from '../opening-draft.ts'
import type { OpeningInput, OpeningLimits } from '../operations/opening-input.ts'
import { formatBlocks } from '../words.ts'
import { DraftedAmount } from './drafted-amount.tsx'
import styles from './opening-fields.module.css'
import { QuestionBuilder } from './question-builder.tsx'

interface Props {
  bind: Bind<OpeningInput>
  draft: Draft<OpeningDraft>
  limits: OpeningLimits
}

const wiringOf =
  ({ bind, draft }: Props) =>
  (name: keyof OpeningInput) => ({ ...bind(name), ...drafted(draft, name) })

function RuleFields(props: Props): ReactNode {
  const { bind, draft } = props
  const field = wiringOf(props)
  return (
    <Section title={t`Rules`}>
      <Muted>{t`All optional, and fixed once the opening is published. This site’s gateway keeps them and the deadline; the chain does not.`}</Muted>
      <div className={styles.pairs}>
        <TextField {...field('startsAt')} type="datetime-local" label={t`Opens`} hint={t`Blank for at once.`} />
        <TextField
          {...field('reviewDays')}
          inputMode="numeric"
          label={t`Days for the review`}
          hint={t`It expires if you have not hired by then.`}
        />
        <TextField {...field('maxApplicants')} inputMode="numeric" label={t`Most applicants`} />
        <Select name="ranking" error={bind('ranking').error} {...drafted(draft, 'ranking')} label={t`Rank applicants`}>
          <option value="ARRIVAL">{t`By arrival`}</option>
          <option value="STAKE">{t`By stake; a higher one crowds out`}</option>
        </Select>
        <Select name="stakeRule" {...drafted(draft, 'stakeRule')} label={t`The stake is`}>
          <option value="minimum">{t`A minimum`}</option>
          <option value="exact">{t`Exact`}</option>
        </Select>
      </div>
    </Section>
  )
}

export function OpeningFields(props: Props): ReactNode {
  const { bind, draft, limits } = props
  const [field, { values }] = [wiringOf(props), draft]
  const amount = (name: 'reward' | 'stake') => ({
    ...bind(name),
    defaultValue: values[name],
    onText: (text: string) => draft.change({ [name]: text }),
  })
  return (
    <>
      <TextField {...field('title')} label={t`Title`} />
      <TextField {...field('shortDescription')} label={t`Summary`} hint={t`One sentence, for the list of openings.`} />
      <MarkdownEditor
        {...bind('description')}
        label={t`Description`}
        rows={8}
        value={values.description}
        onChange={(description) => draft.change({ description })}
        hint={draftHint(draft)}
      />
      <div className={styles.pairs}>
        <DraftedAmount {...amount('reward')} label={t`Reward in JOY a week`} hint={t`Blank for an unpaid role.`} />
        <DraftedAmount
          {...amount('stake')}
          label={t`Stake in JOY`}
          hint={t`At least ${formatJoy(limits.leastStake, 'ceil')}.`}
        />
        <TextField {...field('places')} inputMode="numeric" label={t`Places`} />
        <TextField {...field('closesAt')} type="datetime-local" label={t`Deadline`} hint={t`Optional.`} />
        {values.isAnnouncement ? (
          <TextField {...field('startsAt')} type="datetime-local" label={t`Expected to open`} hint={t`Optional.`} />
        ) : (
          <TextField
            {...field('unstaking')}
            inputMode="decimal"
            label={t`Days until a leaver’s stake unlocks`}
            hint={t`Blank for the shortest, ${formatBlocks(limits.leastUnstaking)}.`}
          />
        )}
      </div>
      <QuestionBuilder questions={values.questions} onChange={(questions) => draft.change({ questions })} />
      {config.gatewayFeatures && !values.isAnnouncement && <RuleFields {...props} />}
    </>
  )
}
