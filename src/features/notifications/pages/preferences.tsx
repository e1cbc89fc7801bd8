import { useState, type ReactNode } from 'react'
import { config } from '#client/config.ts'
import { explain } from '#client/explain.ts'
import { apollo, refreshScreen } from '#client/graphql/apollo.ts'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { SettingsPage } from '#client/settings-page.tsx'
import { withSession } from '#client/with-session.ts'
import { TOPICS } from '#protocol/notifications.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Card, Muted } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { t, translate } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { Preferences, SetPreference } from '../queries.ts'
import styles from './preferences.module.css'

type Preference = VariablesOf<typeof SetPreference>

function TopicRow({ saved }: { saved: Preference }): ReactNode {
  const [unsaved, setUnsaved] = useState<Preference | null>(null)
  const { topic, inApp, byEmail } = unsaved ?? saved
  const label = translate(TOPICS[topic].label)

  async function change(changes: Partial<Preference>): Promise<void> {
    const variables = { topic, inApp, byEmail, ...changes }
    setUnsaved(variables)
    await withSession(() => apollo.mutate({ mutation: SetPreference, variables })).then(
      refreshScreen,
      (error: unknown) => showToast(explain(error), 'danger'),
    )
    setUnsaved((latest) => (latest === variables ? null : latest))
  }

  return (
    <tr aria-busy={unsaved !== null}>
      <th scope="row">{label}</th>
      <td>
        <input
          type="checkbox"
          aria-label={t`${label}, in the app`}
          checked={inApp}
          onChange={() => void change({ inApp: !inApp })}
        />
      </td>
      <td>
        <input
          type="checkbox"
          aria-label={t`${label}, by e-mail`}
          checked={byEmail}
          onChange={() => void change({ byEmail: !byEmail })}
        />
      </td>
    </tr>
  )
}

export default function PreferencesPage(): ReactNode {
  if (!config.gatewayFeatures) return <NotFound />
  return (
    <SettingsPage>
      {() => (
        <Query query={Preferences} variables={{}}>
          {({ accountData: { email, isEmailConfirmed }, inboxPreferences }) => (
            <>
              {!isEmailConfirmed && (
                <Notice tone="warning" action={<ButtonLink to="/settings/security">{t`Confirm it`}</ButtonLink>}>
                  {t`No e-mail is sent until you have confirmed your address, ${email}.`}
                </Notice>
              )}
              <Card>
                <table className={styles.table}>
                  <thead>
                    <tr>
                      <th scope="col">{t`Tell me about`}</th>
                      <th scope="col">{t`In the app`}</th>
                      <th scope="col">{t`By e-mail`}</th>
                    </tr>
                  </thead>
                  <tbody>
                    {inboxPreferences.map((preference) => (
                      <TopicRow key={preference.topic} saved={preference} />
                    ))}
                  </tbody>
                </table>
              </Card>
              <Muted>{t`Changes are saved at once. What you have already read in the app is not sent by e-mail.`}</Muted>
            </>
          )}
        </Query>
      )}
    </SettingsPage>
  )
}
