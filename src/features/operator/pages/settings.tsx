import { Power } from 'lucide-react'
import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionButton } from '#client/action-button.tsx'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { Form } from '#client/form.tsx'
import { Query } from '#client/graphql/query.tsx'
import { useLook } from '#client/look.ts'
import { Select } from '#ui/field.tsx'
import { formatDuration } from '#ui/format.ts'
import { Card, Muted, Row, Section } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { change } from '../change.ts'
import { LookForm } from '../parts/look-form.tsx'
import { OperatorPage } from '../parts/operator-page.tsx'
import { Options, SetKillSwitch, SetViewInterval } from '../queries.ts'

const INTERVALS = [10, 60, 600, 3600, 6 * 3600, 24 * 3600, 7 * 24 * 3600]

const intervalInput = z.object({ seconds: z.coerce.number() })

async function saveInterval(interval: z.infer<typeof intervalInput>): Promise<void> {
  await change(SetViewInterval, interval)
  showToast(t`Views count that way from now on.`)
}

function ViewInterval({ seconds }: { seconds: number }): ReactNode {
  return (
    <Form key={seconds} schema={intervalInput} submitLabel={t`Save`} offChain onSubmit={saveInterval}>
      {() => (
        <Select name="seconds" label={t`Someone’s next view of a video counts after`} defaultValue={seconds}>
          {[...new Set([...INTERVALS, seconds])]
            .toSorted((a, b) => a - b)
            .map((choice) => (
              <option key={choice} value={choice}>
                {formatDuration(choice * 1000)}
              </option>
            ))}
        </Select>
      )}
    </Form>
  )
}

async function setKilled(isKilled: boolean): Promise<void> {
  await change(SetKillSwitch, { isKilled })
  useLook.setState({ isKilled })
}

function KillSwitch({ isKilled }: { isKilled: boolean }): ReactNode {
  return isKilled ? (
    <Notice
      tone="warning"
      action={<ActionButton variant="primary" action={() => setKilled(false)}>{t`Open the site`}</ActionButton>}
    >
      {t`The site is closed for maintenance.`}
    </Notice>
  ) : (
    <Card>
      <Row justify="space-between">
        <Muted>{t`The site is open.`}</Muted>
        <ConfirmButton
          variant="danger"
          icon={Power}
          question={t`Close the site for maintenance?`}
          description={t`Whoever opens it sees only a notice, until you open it again here. Programs and feeds go on working.`}
          confirmLabel={t`Close the site`}
          action={() => setKilled(true)}
        >{t`Close for maintenance`}</ConfirmButton>
      </Row>
    </Card>
  )
}

export default function SettingsPage(): ReactNode {
  return (
    <OperatorPage>
      {(may) => (
        <Query query={Options} variables={{}} isFreshOnly>
          {({ options: { look, viewIntervalSeconds, isKilled } }) => (
            <>
              {may('SET_APP_CONFIGS') && (
                <Section title={t`Name and look`}>
                  <Card>
                    <LookForm key={JSON.stringify(look)} look={look} />
                  </Card>
                </Section>
              )}
              {may('SET_VIDEO_VIEW_PER_USER_TIME_LIMIT') && (
                <Section title={t`Views`}>
                  <Card>
                    <ViewInterval seconds={viewIntervalSeconds} />
                  </Card>
                </Section>
              )}
              {may('SET_KILL_SWITCH') && (
                <Section title={t`Maintenance`}>
                  <KillSwitch isKilled={isKilled} />
                </Section>
              )}
            </>
          )}
        </Query>
      )}
    </OperatorPage>
  )
}
