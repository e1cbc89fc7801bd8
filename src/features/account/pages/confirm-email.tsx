import { MailCheck, MailX } from 'lucide-react'
import { useCallback, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { ActionButton } from '#client/action-button.tsx'
import { Loaded } from '#client/loaded.tsx'
import { useSession } from '#client/session.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { confirmEmail, sendLinkAgain } from '../operations/confirm-email.ts'

function Outcome({ isAccepted }: { isAccepted: boolean }): ReactNode {
  const { account } = useSession()
  if (isAccepted || account?.isEmailConfirmed)
    return (
      <Empty
        icon={MailCheck}
        title={t`Your e-mail is confirmed`}
        action={<ButtonLink to="/" variant="primary">{t`Go to the home page`}</ButtonLink>}
      >
        {t`Notifications can now reach you there.`}
      </Empty>
    )
  const action = account ? (
    <ActionButton variant="primary" action={sendLinkAgain}>{t`Send a new link`}</ActionButton>
  ) : (
    <ButtonLink to="/signin?next=/settings/security" variant="primary">{t`Sign in for a new link`}</ButtonLink>
  )
  return (
    <Empty icon={MailX} title={t`This link does not work`} action={action}>
      {t`It has expired, has been used, or was replaced by a newer one.`}
    </Empty>
  )
}

export default function ConfirmEmailPage(): ReactNode {
  // A token may be base64, whose plus signs read as spaces if a link does not escape them.
  const token = (useSearchParams()[0].get('token') ?? '').replaceAll(' ', '+')
  const confirm = useCallback(() => confirmEmail(token), [token])
  return (
    <Page title={t`Confirm your e-mail`} width="form">
      <Loaded load={confirm}>{(isAccepted) => <Outcome isAccepted={isAccepted} />}</Loaded>
    </Page>
  )
}
