import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { Loaded } from '#client/loaded.tsx'
import type { SessionSummary } from '#protocol/auth.ts'
import { formatAge } from '#ui/format.ts'
import { Row, Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { endSessions, listSessions } from '../operations/sessions.ts'
import { Setting } from './setting.tsx'

function deviceOf({ browser, system }: SessionSummary): string {
  return browser && system ? t`${browser} on ${system}` : (browser ?? system ?? t`Unknown device`)
}

const ageOf = (iso: string): string => formatAge(new Date(iso))

export function Sessions(): ReactNode {
  return (
    <Section title={t`Where you are signed in`}>
      <Loaded load={listSessions} skeleton={<Skeleton count={1} />}>
        {(sessions, reload) => (
          <>
            <List>
              {sessions.map((session) => (
                <Setting
                  key={session.id}
                  title={deviceOf(session)}
                  badge={session.isCurrent && <Badge tone="info">{t`This browser`}</Badge>}
                  detail={t`Signed in ${ageOf(session.startedAt)}, last used ${ageOf(session.lastUsedAt)}`}
                >
                  {!session.isCurrent && (
                    <ActionButton
                      action={() => endSessions({ id: session.id }).finally(reload)}
                    >{t`End session`}</ActionButton>
                  )}
                </Setting>
              ))}
            </List>
            {sessions.length > 2 && (
              <Row justify="end">
                <ActionButton
                  action={() => endSessions({ others: true }).then(reload)}
                >{t`End all other sessions`}</ActionButton>
              </Row>
            )}
          </>
        )}
      </Loaded>
    </Section>
  )
}
