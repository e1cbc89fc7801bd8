import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { config } from '#client/config.ts'
import { Form, textInput } from '#client/form.tsx'
import { applyLook } from '#client/look.ts'
import { LOOK_LIMITS, type Look } from '#protocol/look.ts'
import { Checkbox, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { change } from '../change.ts'
import { SetLook } from '../queries.ts'
import styles from './operator.module.css'

const FIRST_CHOICE = '#6d4aff'

const schema = z.object({
  name: textInput(LOOK_LIMITS.nameLength, { isNeeded: false }),
  logoUrl: textInput(2000, { isNeeded: false }),
  accent: z.optional(z.string()),
})

async function save(input: z.infer<typeof schema>): Promise<void> {
  applyLook((await change(SetLook, input)).look)
  showToast(t`The look is saved.`)
}

export function LookForm({ look }: { look: Look }): ReactNode {
  const [hasAccent, setHasAccent] = useState(look.accent !== null)
  return (
    <Form schema={schema} submitLabel={t`Save the look`} offChain onSubmit={save}>
      {(bind) => (
        <>
          <TextField
            label={t`Name`}
            hint={t`In the top bar, page titles, link previews and e-mail.`}
            placeholder={config.appName}
            defaultValue={look.name ?? ''}
            {...bind('name')}
          />
          <TextField
            type="url"
            label={t`Logo’s address`}
            hint={t`A square picture. Leave it empty for the built-in one.`}
            defaultValue={look.logoUrl ?? ''}
            {...bind('logoUrl')}
          />
          <Checkbox
            label={t`Use a colour of your own`}
            defaultChecked={look.accent !== null}
            onChange={({ target }) => setHasAccent(target.checked)}
          />
          {hasAccent && (
            <div className={styles.colour}>
              <TextField
                type="color"
                label={t`Colour`}
                hint={t`It is made darker or lighter as each theme needs, so that text stays readable.`}
                defaultValue={look.accent ?? FIRST_CHOICE}
                {...bind('accent')}
              />
            </div>
          )}
        </>
      )}
    </Form>
  )
}
