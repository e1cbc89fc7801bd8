import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import { formatJoyExactly } from '#client/money.ts'
import type { PasswordRequest } from '#client/password-request.ts'
import { currentMember } from '#client/session.ts'
import type { Handover } from '#protocol/chain/handovers.ts'
import { Button } from '#ui/button.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { Muted, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { t } from '#ui/text.ts'
import { passwordOnlyInput } from '../operations/inputs.ts'
import { FindMembers } from '#client/queries.ts'
import { CurrentPassword } from './current-password.tsx'

function describe(handover: Handover, recipient: string): string {
  switch (handover.kind) {
    case 'payment': {
      const { amount, to } = handover
      if (amount === 'price') return t`Pay the price of a membership`
      if (amount === 'all') return t`Send all the JOY that you can to ${recipient}`
      return to
        ? t`Send ${formatJoyExactly(amount)} to ${recipient}`
        : t`Give ${formatJoyExactly(amount)} to a group’s budget`
    }
    case 'membership':
      return t`Hand your membership to ${recipient}`
    case 'role':
      return t`Hand your role to ${recipient}`
    case 'rewards':
      return t`Have your role’s pay go to ${recipient}`
    case 'channel':
      return t`Let others control channel ${String(handover.channelId)}`
    case 'stake':
      return String(handover.memberId) === currentMember().id
        ? t`Use another of your accounts for your stakes`
        : t`Let member ${String(handover.memberId)} stake your JOY`
    case 'other':
      return t`Give rights to ${recipient}`
  }
}

const recipientOf = (handover: Handover): string | null => ('to' in handover ? handover.to : null)

/** What the wallet itself read in the transaction. A handle is only the gateway's word, so the address stands beside it. */
function Handovers({ handovers }: { handovers: Handover[] }): ReactNode {
  const where = { controllerAccount_in: handovers.flatMap((handover) => recipientOf(handover) ?? []) }
  const members = useQuery(FindMembers, { variables: { where } }).data?.memberships
  return (
    <List>
      {handovers.map((handover, position) => {
        const address = recipientOf(handover)
        const handle = members?.find(({ controllerAccount }) => controllerAccount === address)?.handle
        return (
          <ListItem key={position}>
            <strong>{describe(handover, handle ?? t`this address`)}</strong>
            {address && <Muted>{address}</Muted>}
          </ListItem>
        )
      })}
    </List>
  )
}

export default function PasswordPrompt({ request }: { request: PasswordRequest }): ReactNode {
  const { email, handovers, submit, cancel } = request
  const isRenewal = handovers.length === 0
  return (
    <Dialog
      title={isRenewal ? t`Sign in again` : t`Confirm with your password`}
      description={
        isRenewal
          ? t`Your session has ended. Enter your password to go on; nothing that you typed is lost.`
          : t`Nobody can undo this for you, so check it first.`
      }
      open
      onOpenChange={cancel}
    >
      <Stack>
        {!isRenewal && <Handovers handovers={handovers} />}
        <Form
          schema={passwordOnlyInput}
          onSubmit={({ password }) => submit(password)}
          submitLabel={isRenewal ? t`Continue` : t`Confirm`}
          offChain
          footer={<Button variant="quiet" onClick={cancel}>{t`Cancel`}</Button>}
        >
          {(bind) => <CurrentPassword {...bind('password')} email={email} />}
        </Form>
      </Stack>
    </Dialog>
  )
}
