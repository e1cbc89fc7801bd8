import { useState, type ReactNode } from 'react'
import { config } from '#client/config.ts'
import { useSession, type Member } from '#client/session.ts'
import { SettingsPage } from '#client/settings-page.tsx'
import { Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { BackupFileSetting, PhraseSetting } from '../parts/backup-settings.tsx'
import { DataSettings } from '../parts/data-settings.tsx'
import { shortAddress } from '../parts/identity.tsx'
import { MoveSetting } from '../parts/move-setting.tsx'
import { Sessions } from '../parts/sessions.tsx'
import { Setting } from '../parts/setting.tsx'
import { EmailSetting, PasswordSetting } from '../parts/sign-in-settings.tsx'

function Security({ member }: { member: Member }): ReactNode {
  const { account, extension } = useSession()
  // A new password or key ends the other sessions, so their list is loaded anew.
  const [changes, setChanges] = useState(0)
  if (!account) return <Skeleton />
  const { email } = account

  return (
    <>
      <Section title={t`Signing in`}>
        <List>
          <EmailSetting account={account} hasPassword={!extension} />
          {!extension && <PasswordSetting email={email} onChanged={() => setChanges(changes + 1)} />}
        </List>
      </Section>
      <Section title={t`Your key`}>
        <List>
          {extension ? (
            <Setting
              title={t`Browser extension`}
              detail={t`Your key (${shortAddress(member.address)}) is in ${extension}. Back it up there.`}
            />
          ) : (
            <>
              <PhraseSetting email={email} address={member.address} />
              <BackupFileSetting email={email} />
              <MoveSetting member={member} />
            </>
          )}
        </List>
      </Section>
      {config.gatewayFeatures && (
        <>
          <Sessions key={`${member.address} ${changes}`} />
          <DataSettings email={email} hasPassword={!extension} />
        </>
      )}
    </>
  )
}

export default function SecurityPage(): ReactNode {
  return <SettingsPage>{(member) => <Security member={member} />}</SettingsPage>
}
