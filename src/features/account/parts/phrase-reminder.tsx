import type { ReactNode } from 'react'
import { useLocation } from 'react-router'
import type { Address } from '#protocol/address.ts'
import { Button, ButtonLink } from '#ui/button.tsx'
import { Row } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { isReminderDue, remindTomorrow, useUnsavedPhrases } from '../unsaved-phrases.ts'
import styles from './phrase-reminder.module.css'

/** These say it in their own way. */
const QUIET_PAGES = ['/signup', '/settings/security']

export default function PhraseReminder({ address }: { address: Address }): ReactNode {
  const isDue = useUnsavedPhrases((times) => isReminderDue(times[address]))
  if (QUIET_PAGES.includes(useLocation().pathname) || !isDue) return null
  const actions = (
    <Row gap={2}>
      <Button variant="quiet" onClick={() => remindTomorrow(address)}>{t`Remind me tomorrow`}</Button>
      <ButtonLink to="/settings/security">{t`Back up`}</ButtonLink>
    </Row>
  )
  return (
    <div className={styles.reminder}>
      <Notice tone="warning" action={actions}>
        {t`Your account has no backup yet. If you forget your password, no e-mail can reset it.`}
      </Notice>
    </div>
  )
}
