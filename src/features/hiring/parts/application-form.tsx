import { useMemo, type ReactNode } from 'react'
import { parseAmount, toAmountText } from '#client/amount.ts'
import { draftHint, drafted, useDraft } from '#client/drafts.ts'
import { Form } from '#client/form.tsx'
import { Loaded } from '#client/loaded.tsx'
import { formatJoy } from '#client/money.ts'
import { ownAccounts, withHoldings, type StakingAccount } from '#client/staking/accounts.ts'
import { chain } from '#client/workers.ts'
import { admit } from '#protocol/hiring/ranking.ts'
import { TextArea, TextField } from '#ui/field.tsx'
import { Card, Muted, Section } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { questionsOf, type Opening } from '../openings.ts'
import { answerField, applicationInput, applicationTransaction, apply } from '../operations/apply.ts'
import { REFUSALS } from '../operations/refusals.ts'
import { DiscardDraft } from './discard-draft.tsx'
import { DraftedAmount } from './drafted-amount.tsx'
import { StakingChoice } from './staking-choice.tsx'

interface Props {
  opening: Opening
  memberId: string
}

const loadAccounts = async (): Promise<StakingAccount[]> => withHoldings(await chain.open(), await ownAccounts())

/** Where the member would stand with this stake, if places are counted. */
function Prospect({ opening, memberId, stake }: Props & { stake: bigint }): ReactNode {
  const { rules, running } = opening
  if (rules.maxApplicants === null && rules.ranking === 'ARRIVAL') return null
  // The form shows only while the opening takes applications, so any moment of that stage will do.
  const admission = admit(
    { rules, running, stake: BigInt(opening.stakeAmount) },
    { memberId, stake },
    rules.startsAt ?? 0,
  )
  if (admission.exclusion) {
    const toBeat = admission.exclusion === 'FULL' && rules.ranking === 'STAKE' && running.at(-1)!.stake
    return (
      <Notice tone="warning">
        {toBeat
          ? t`Every place is taken. To get one, stake more than ${formatJoy(toBeat, 'ceil')}.`
          : REFUSALS[admission.exclusion]()}
      </Notice>
    )
  }
  return (
    <Notice tone="success">
      {admission.crowdsOut
        ? t`You would be number ${admission.rank} of ${running.length}, and crowd out the lowest stake.`
        : t`You would be number ${admission.rank} of ${running.length + 1}.`}
    </Notice>
  )
}

function Fields({ opening, memberId, accounts }: Props & { accounts: StakingAccount[] }): ReactNode {
  const [least, questions] = [BigInt(opening.stakeAmount), questionsOf(opening)]
  const draft = useDraft<Record<string, string>>(`application.${opening.id}`, {
    ...Object.fromEntries(questions.map((_, position) => [answerField(position), ''])),
    stake: toAmountText(least),
  })
  const typed = parseAmount(draft.values.stake!)
  const stake = typeof typed === 'bigint' && !opening.rules.isStakeExact ? typed : least
  const schema = useMemo(() => applicationInput(questions.length, least), [questions.length, least])

  return (
    <Form
      schema={schema}
      submitLabel={t`Stake and apply`}
      cost={(input) => applicationTransaction(opening, input)}
      onSubmit={(input, report) => apply(opening, input, report).then(draft.clear)}
      footer={<DiscardDraft draft={draft} />}
    >
      {(bind) => (
        <>
          {questions.map(({ id, question, type }, position) => {
            const [Field, name] = [type === 'TEXT' ? TextField : TextArea, answerField(position)]
            const wiring = bind(name as never)
            return <Field key={id} {...wiring} {...drafted(draft, name)} label={question} />
          })}
          {draft.exists && <Muted>{draftHint(draft)}</Muted>}
          {opening.rules.isStakeExact ? (
            <input type="hidden" name="stake" value={toAmountText(least)} />
          ) : (
            <DraftedAmount
              {...bind('stake')}
              label={t`Your stake in JOY`}
              hint={t`At least ${formatJoy(least, 'ceil')}.`}
              defaultValue={draft.values.stake}
              onText={(text) => draft.change({ stake: text })}
            />
          )}
          <StakingChoice name="account" accounts={accounts} memberId={BigInt(memberId)} stake={stake} />
          <Prospect opening={opening} memberId={memberId} stake={stake} />
          <Notice>{t`Applying locks ${formatJoy(stake)}. If you are not hired, withdraw to unlock it. If you are, the lead can slash it. Your answers are public.`}</Notice>
        </>
      )}
    </Form>
  )
}

export function ApplicationForm(props: Props): ReactNode {
  return (
    <Card>
      <Section title={t`Apply`}>
        <Loaded load={loadAccounts}>{(accounts) => <Fields {...props} accounts={accounts} />}</Loaded>
      </Section>
    </Card>
  )
}
