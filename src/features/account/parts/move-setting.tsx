import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form } from '#client/form.tsx'
import { Loaded } from '#client/loaded.tsx'
import type { Member } from '#client/session.ts'
import { Button } from '#ui/button.tsx'
import { Checkbox, Select } from '#ui/field.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { extensionChoices, type Choice } from '../operations/extension-sign-in.ts'
import { tickInput } from '../operations/inputs.ts'
import { moveToExtension, moveTransaction } from '../operations/move-to-extension.ts'
import { shortAddress } from './identity.tsx'
import { Setting, SettingDialog, Tick } from './setting.tsx'

const input = z.object({ position: z.coerce.number(), withFunds: z.optional(z.string()), isSaved: tickInput })

/** A key has one account at a gateway, so that of another member will not do. */
const canTake = ({ address, canSignIn, memberships }: Choice, member: Member): boolean =>
  canSignIn && address !== member.address && memberships.every(({ id }) => id === member.id)

function MoveForm({ targets }: { targets: Choice[] }): ReactNode {
  return (
    <Form
      schema={input}
      cost={({ position, withFunds }) => moveTransaction(targets[position]!.address, Boolean(withFunds))}
      onSubmit={({ position, withFunds }, report) => moveToExtension(targets[position]!, Boolean(withFunds), report)}
      submitLabel={t`Move my membership`}
    >
      {(bind) => (
        <>
          <Select name="position" label={t`Account in your extension`}>
            {targets.map(({ name, address }, position) => (
              <option key={position} value={position}>{`${name} (${shortAddress(address)})`}</option>
            ))}
          </Select>
          <Checkbox name="withFunds" label={t`Send my unlocked JOY there too`} defaultChecked />
          <Notice tone="warning">
            {t`Locked JOY, such as a stake or your welcome gift, stays with your old key, and so do deposits that come back. Your password stops working, and only your recovery phrase or backup file opens that key.`}
          </Notice>
          <Tick {...bind('isSaved')} label={t`I have saved my recovery phrase or a backup file`} />
        </>
      )}
    </Form>
  )
}

export function MoveSetting({ member }: { member: Member }): ReactNode {
  return (
    <Setting
      title={t`Browser extension`}
      detail={t`Safer for large sums: the key stays out of this site, and you approve each action.`}
    >
      <SettingDialog
        label={t`Move to an extension`}
        description={t`An account in your wallet extension takes over your membership, with its channels and roles.`}
      >
        {() => (
          <Loaded load={extensionChoices}>
            {(choices, reload) => {
              const targets = choices.filter((choice) => canTake(choice, member))
              if (targets.length) return <MoveForm targets={targets} />
              return (
                <Notice action={<Button onClick={reload}>{t`Look again`}</Button>}>
                  {t`Your extension shares no account that can take a membership. Create a new one there, and let this site see it.`}
                </Notice>
              )
            }}
          </Loaded>
        )}
      </SettingDialog>
    </Setting>
  )
}
