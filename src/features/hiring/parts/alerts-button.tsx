import { useQuery } from '@apollo/client/react'
import { Bell, BellOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { apollo } from '#client/graphql/apollo.ts'
import { withSession } from '#client/with-session.ts'
import { t } from '#ui/text.ts'
import { OpeningAlerts, SetOpeningAlerts } from '../queries.ts'

/** The same switch as under Settings, for the app and e-mail together. */
export default function AlertsButton(): ReactNode {
  const { data, refetch } = useQuery(OpeningAlerts, { fetchPolicy: 'cache-and-network' })
  if (!data) return null
  const isOn = data.inboxPreferences.some(({ topic, inApp, byEmail }) => topic === 'openings' && (inApp || byEmail))

  async function toggle(): Promise<void> {
    await withSession(() => apollo.mutate({ mutation: SetOpeningAlerts, variables: { isOn: !isOn } }))
    await refetch()
  }

  return (
    <ActionButton icon={isOn ? BellOff : Bell} action={toggle}>
      {isOn ? t`Stop telling me of openings` : t`Tell me of new openings`}
    </ActionButton>
  )
}
