import type { ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import { formatJoy } from '#client/money.ts'
import { TextField } from '#ui/field.tsx'
import { Muted } from '#ui/layout.tsx'
import { plural, t } from '#ui/text.ts'
import type { Funds } from '../funds.ts'
import { invitationInput, invitationTransaction, inviteMember } from '../operations/invite-member.ts'

const VERBATIM = { autoComplete: 'off', autoCapitalize: 'none', spellCheck: false }

export function InvitationForm({ terms, onSent }: { terms: Funds['inviting']; onSent: () => void }): ReactNode {
  const [price, welcome] = [formatJoy(terms.price), formatJoy(terms.welcome)]
  return (
    <Form
      schema={invitationInput}
      submitLabel={terms.invitations ? t`Invite` : t`Buy their membership`}
      cost={(input) => invitationTransaction(terms, input)}
      onSubmit={(input, report) => inviteMember(terms, input, report).then(onSent)}
    >
      {(bind) => (
        <>
          <Muted>
            {terms.invitations
              ? t`You have ${plural(terms.invitations, '# invitation', '# invitations')}. The network gives whoever you invite a membership, and ${welcome} to start with.`
              : t`You have no invitation to use, but can give a membership: you pay ${price} for it, and ${welcome} for them to start with.`}
          </Muted>
          <TextField {...bind('handle')} {...VERBATIM} label={t`Their handle`} hint={t`They can change it later.`} />
          <TextField
            {...bind('address')}
            {...VERBATIM}
            label={t`Their address`}
            hint={t`Of an account in their wallet extension. They sign in with that.`}
          />
        </>
      )}
    </Form>
  )
}
