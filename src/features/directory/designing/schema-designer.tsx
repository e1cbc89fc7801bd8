import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { useDraft } from '#client/drafts.ts'
import { Form } from '#client/form.tsx'
import { refTo } from '#protocol/directory/messages.ts'
import type { Class } from '#protocol/directory/model.ts'
import { Button } from '#ui/button.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Muted, Row, Section, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { useFieldProblems } from '../editing/use-field-problems.ts'
import { send, transactionOf } from '../operations/send.ts'
import { NO_INPUT } from '../parts/batch-dialog.tsx'
import styles from '../parts/directory.module.css'
import { BLANK_PROPERTY, PropertyFields, toNewProperty, type PropertyDraft } from './property-fields.tsx'

export default function SchemaDesigner({
  owner,
  classes,
}: {
  owner: Class
  classes: { id: string; name: string }[]
}): ReactNode {
  const draft = useDraft(`schema.${owner.id}`, { reused: owner.schemas.at(-1) ?? [], added: [BLANK_PROPERTY] })
  const { reused, added } = draft.values
  const { holder, problems, place, clear } = useFieldProblems()
  const operations = [
    { addSchema: { class: refTo(owner.id), existingProperties: reused, newProperties: added.map(toNewProperty) } },
  ]

  function setAdded(added: PropertyDraft[]): void {
    draft.change({ added })
    clear()
  }

  return (
    <Section title={t`New schema`}>
      <Muted>{t`A schema cannot be changed once it is added. Entities keep their schemas, and can take on later ones.`}</Muted>
      <Form
        schema={NO_INPUT}
        submitLabel={t`Add schema`}
        cost={() => transactionOf(operations)}
        onSubmit={async (_, report) => {
          await send(report, operations).catch(place)
          draft.clear()
          showToast(t`The schema is added.`)
        }}
      >
        {() => (
          <Stack ref={holder}>
            {owner.properties.length > 0 && (
              <fieldset className={styles.group}>
                <legend>{t`Properties to keep`}</legend>
                <div className={styles.ticks}>
                  {owner.properties.map(({ name }, at) => (
                    <Checkbox
                      key={at}
                      label={name}
                      checked={reused.includes(at)}
                      onChange={({ target }) =>
                        draft.change({
                          reused: target.checked
                            ? [...reused, at].sort((a, b) => a - b)
                            : reused.filter((other) => other !== at),
                        })
                      }
                    />
                  ))}
                </div>
              </fieldset>
            )}
            {added.map((property, at) => (
              <PropertyFields
                key={at}
                label={t`New property ${at + 1}`}
                draft={property}
                classes={classes}
                error={problems[owner.properties.length + at]}
                onChange={(changed) => setAdded(added.with(at, changed))}
                onRemove={added.length > 1 ? () => setAdded(added.toSpliced(at, 1)) : undefined}
              />
            ))}
            <Row>
              <Button icon={Plus} onClick={() => setAdded([...added, BLANK_PROPERTY])}>{t`Add a property`}</Button>
            </Row>
          </Stack>
        )}
      </Form>
    </Section>
  )
}
