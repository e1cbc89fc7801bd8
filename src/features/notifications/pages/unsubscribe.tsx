import { useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { ActionButton } from '#client/action-button.tsx'
import { config } from '#client/config.ts'
import { apollo } from '#client/graphql/apollo.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Card, Stack } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { Unsubscribe } from '../queries.ts'

/** It takes a click, because mail filters open every link. */
export default function UnsubscribePage(): ReactNode {
  const token = useSearchParams()[0].get('token') ?? ''
  const [isDone, setDone] = useState(false)
  const unsubscribe = () => apollo.mutate({ mutation: Unsubscribe, variables: { token } }).then(() => setDone(true))
  if (!config.gatewayFeatures) return <NotFound />
  return (
    <Page title={t`Unsubscribe`} width="form">
      <Card>
        <Stack>
          {isDone ? (
            <Notice tone="success">{t`You will get no more notifications by e-mail.`}</Notice>
          ) : (
            <>
              <p>{t`Stop all notifications by e-mail? They will still show in the app.`}</p>
              <ActionButton variant="primary" action={unsubscribe}>{t`Unsubscribe`}</ActionButton>
            </>
          )}
          <ButtonLink to="/settings/notifications" variant="quiet">{t`Choose what you get`}</ButtonLink>
        </Stack>
      </Card>
    </Page>
  )
}
