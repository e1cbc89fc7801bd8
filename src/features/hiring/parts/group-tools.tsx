import { Banknote, HandCoins, Megaphone, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionDialog } from '#client/action-dialog.tsx'
import { AmountField } from '#client/amount-field.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import { formatJoy } from '#client/money.ts'
import { ButtonLink } from '#ui/button.tsx'
import { TextArea, TextField } from '#ui/field.tsx'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { GroupFacts } from '../groups.ts'
import { fund, fundingInput } from '../operations/fund.ts'
import { setStatus, statusInput } from '../operations/set-status.ts'
import { spend, spendingInput } from '../operations/spend.ts'
import { newOpeningPath } from '../paths.ts'
import { ReasonField } from './reason-field.tsx'

interface Props {
  group: GroupFacts
}

function StatusDialog({ group: { id, metadata } }: Props): ReactNode {
  return (
    <ActionDialog
      title={t`Set the group’s status`}
      description={t`It stands on the group’s page, here and in other apps.`}
      submitLabel={t`Save`}
      done={t`The status is set.`}
      schema={statusInput}
      build={(input) => setStatus(id, input)}
    >
      {(bind) => (
        <>
          <TextField
            {...bind('status')}
            label={t`Status`}
            hint={t`A word or two.`}
            defaultValue={metadata?.status ?? ''}
          />
          <TextField {...bind('statusMessage')} label={t`Message`} defaultValue={metadata?.statusMessage ?? ''} />
          <TextArea
            {...bind('description')}
            label={t`What the group does`}
            hint={t`Markdown works.`}
            defaultValue={metadata?.description ?? ''}
          />
        </>
      )}
    </ActionDialog>
  )
}

function SpendDialog({ group: { id, budget } }: Props): ReactNode {
  return (
    <ActionDialog
      title={t`Pay from the budget`}
      description={t`It holds ${formatJoy(budget, 'floor')}, which also pays the workers. A payment cannot be undone.`}
      submitLabel={t`Pay`}
      done={t`It is paid.`}
      schema={spendingInput}
      build={(input) => spend(id, input)}
    >
      {(bind) => (
        <>
          <TextField
            {...bind('recipient')}
            label={t`To`}
            hint={t`A member’s handle, or an address.`}
            autoComplete="off"
            autoCapitalize="none"
          />
          <AmountField {...bind('amount')} label={t`Amount in JOY`} />
          <ReasonField bind={bind} />
        </>
      )}
    </ActionDialog>
  )
}

function FundDialog({ group: { id } }: Props): ReactNode {
  return (
    <ActionDialog
      title={t`Give to the budget`}
      description={t`Your JOY pays the group’s workers, and whatever its lead spends. You cannot take it back.`}
      submitLabel={t`Give`}
      done={t`It is in the budget.`}
      schema={fundingInput}
      build={(input) => fund(id, input)}
    >
      {(bind) => (
        <>
          <AmountField {...bind('amount')} label={t`Amount in JOY`} />
          <ReasonField bind={bind} isOptional />
        </>
      )}
    </ActionDialog>
  )
}

/** Any member may give to a budget. The rest is the lead's. */
export default function GroupTools({ group, isLead }: Props & { isLead: boolean }): ReactNode {
  return (
    <Row gap={2}>
      {isLead && (
        <>
          <ButtonLink to={newOpeningPath(group.id)} variant="primary" icon={Plus}>{t`New opening`}</ButtonLink>
          <DialogButton icon={Megaphone} dialog={<StatusDialog group={group} />}>{t`Set status`}</DialogButton>
          <DialogButton icon={Banknote} dialog={<SpendDialog group={group} />}>{t`Pay from budget`}</DialogButton>
        </>
      )}
      <DialogButton icon={HandCoins} dialog={<FundDialog group={group} />}>{t`Give to budget`}</DialogButton>
    </Row>
  )
}
