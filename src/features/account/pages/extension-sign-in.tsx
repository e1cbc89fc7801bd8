import { Puzzle } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { Loaded } from '#client/loaded.tsx'
import { useSignInPath } from '#client/members-only.tsx'
import type { Report } from '#client/transactions/run.ts'
import { Button } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Card, Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { extensionChoices, signInWithExtension, type Choice } from '../operations/extension-sign-in.ts'
import { ExtensionRegistration } from '../parts/extension-registration.tsx'
import { Identity, shortAddress } from '../parts/identity.tsx'
import { SignedOutPage } from '../parts/signed-out-page.tsx'

function ChoiceIdentity({ choice: { name, address, memberships } }: { choice: Choice }): ReactNode {
  const handles = memberships.map(({ handle }) => handle).join(', ')
  const detail = [handles && name, shortAddress(address)].filter(Boolean).join(' · ')
  return <Identity name={handles || name || t`Unnamed account`} detail={detail} />
}

function Choices({ choices, reload }: { choices: Choice[]; reload: () => void }): ReactNode {
  const [newcomer, setNewcomer] = useState<Choice>()

  async function choose(choice: Choice, report: Report): Promise<void> {
    if (!choice.memberships.length || !(await signInWithExtension(choice, report))) setNewcomer(choice)
  }

  function goBack(): void {
    setNewcomer(undefined)
    reload()
  }

  if (newcomer)
    return (
      <Card>
        <Stack>
          <Row>
            <ChoiceIdentity choice={newcomer} />
          </Row>
          <ExtensionRegistration
            choice={newcomer}
            footer={<Button variant="quiet" onClick={goBack}>{t`Back`}</Button>}
          />
        </Stack>
      </Card>
    )
  if (!choices.length)
    return (
      <Empty icon={Puzzle} title={t`No accounts`} action={<Button onClick={reload}>{t`Look again`}</Button>}>
        {t`Create an account in your extension, and let this site see it.`}
      </Empty>
    )
  return (
    <List>
      {choices.map((choice) => (
        <ListItem key={choice.extension + choice.address}>
          <Row justify="space-between">
            <ChoiceIdentity choice={choice} />
            {choice.canSignIn ? (
              <ActionButton action={(report) => choose(choice, report)}>
                {choice.memberships.length ? t`Sign in` : t`Join`}
              </ActionButton>
            ) : (
              <Badge>{t`This kind of key cannot sign in`}</Badge>
            )}
          </Row>
        </ListItem>
      ))}
    </List>
  )
}

export default function ExtensionSignInPage(): ReactNode {
  return (
    <SignedOutPage
      title={t`Use a browser extension`}
      intro={t`Your key stays in your wallet extension, which asks you before each action.`}
      back={{ to: useSignInPath(), label: t`Use a password` }}
    >
      <Loaded load={extensionChoices}>{(choices, reload) => <Choices choices={choices} reload={reload} />}</Loaded>
    </SignedOutPage>
  )
}
