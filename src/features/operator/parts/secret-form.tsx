import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form, textInput } from '#client/form.tsx'
import { useAction } from '#client/use-action.ts'
import { withSession } from '#client/with-session.ts'
import { withVisit } from '#client/with-visit.ts'
import { FileDrop } from '#ui/file-drop.tsx'
import { Card, Muted, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { PasswordField } from '#ui/password-field.tsx'
import { t } from '#ui/text.ts'
import { change } from '../change.ts'
import { StartOperatorSession } from '../session-queries.ts'

const MAX_LENGTH = 1000

const schema = z.object({ secret: textInput(MAX_LENGTH) })

const signIn = (secret: string): Promise<unknown> =>
  change(StartOperatorSession, { secret }, (send) => withVisit(() => withSession(send)))

export function SecretForm(): ReactNode {
  const { error, run } = useAction()
  return (
    <Card>
      <Stack>
        <Muted>{t`This site’s operator signs in with its secret. The first start saved it in the file “operator-secret” in the data folder, and every start says where that is.`}</Muted>
        <FileDrop
          label={t`Choose that file`}
          accept=""
          onFile={(file) => void run(async () => signIn(await file.slice(0, MAX_LENGTH).text()))}
        />
        {error && <Notice tone="danger">{error}</Notice>}
        <Form
          schema={schema}
          submitLabel={t`Sign in as the operator`}
          offChain
          onSubmit={({ secret }) => signIn(secret)}
        >
          {(bind) => <PasswordField label={t`Or paste the secret`} autoComplete="off" {...bind('secret')} />}
        </Form>
      </Stack>
    </Card>
  )
}
