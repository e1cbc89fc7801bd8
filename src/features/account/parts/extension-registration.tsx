import { useCallback, useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form } from '#client/form.tsx'
import { HandleField } from '#client/handle-field.tsx'
import { handleInput } from '#client/handle.ts'
import { Loaded } from '#client/loaded.tsx'
import { formatJoy } from '#client/money.ts'
import type { Report } from '#client/transactions/run.ts'
import { TextField } from '#ui/field.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { registerExtension, type Choice } from '../operations/extension-sign-in.ts'
import { getMembership, membershipPrice } from '../operations/get-membership.ts'
import { emailInput } from '../operations/inputs.ts'
import { Captcha } from './captcha.tsx'
import { MembershipSelect } from './membership-select.tsx'

interface Props {
  choice: Choice
  footer: ReactNode
}

const memberInput = z.object({ email: emailInput, memberId: z.string() })
const newcomerInput = z.object({ email: emailInput, handle: handleInput, captchaToken: z.optional(z.string()) })

const emailField = () =>
  ({
    label: t`E-mail`,
    type: 'email',
    autoComplete: 'email',
    hint: t`For notifications. Others do not see it.`,
  }) as const

function NewMember({ choice, footer, price }: Props & { price: bigint | null }): ReactNode {
  const [attempts, setAttempts] = useState(0)

  async function join({ email, ...wanted }: z.infer<typeof newcomerInput>, report: Report): Promise<void> {
    const { id } = await getMembership(choice, { ...wanted, price }, report).finally(() => setAttempts(attempts + 1))
    await registerExtension(choice, { email, memberId: id }, report)
  }

  return (
    <Form
      schema={newcomerInput}
      onSubmit={join}
      submitLabel={price === null ? t`Create account` : t`Buy a membership`}
      offChain
      footer={footer}
    >
      {(bind) => (
        <>
          <Notice>
            {price === null
              ? t`This account is not a member yet. Joining is free.`
              : t`This account is not a member yet. A membership costs ${formatJoy(price, 'ceil')}, once, and a small fee.`}
          </Notice>
          <HandleField {...bind('handle')} />
          <TextField {...bind('email')} {...emailField()} />
          {price === null && <Captcha key={attempts} />}
        </>
      )}
    </Form>
  )
}

/** For an extension's account that has no account at this gateway, and perhaps no membership. */
export function ExtensionRegistration({ choice, footer }: Props): ReactNode {
  const loadPrice = useCallback(() => membershipPrice(choice.address), [choice.address])
  if (!choice.memberships.length)
    return <Loaded load={loadPrice}>{(price) => <NewMember {...{ choice, footer, price }} />}</Loaded>
  return (
    <Form
      schema={memberInput}
      onSubmit={(input, report) => registerExtension(choice, input, report)}
      submitLabel={t`Create account`}
      offChain
      footer={footer}
    >
      {(bind) => (
        <>
          <Notice>{t`This is your first visit here. Add an e-mail address, and your account is ready.`}</Notice>
          <MembershipSelect memberships={choice.memberships} />
          <TextField {...bind('email')} {...emailField()} />
        </>
      )}
    </Form>
  )
}
