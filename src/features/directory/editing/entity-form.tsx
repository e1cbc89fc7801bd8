import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { useDraft } from '#client/drafts.ts'
import { Form } from '#client/form.tsx'
import type { Report } from '#client/transactions/run.ts'
import type { Rights } from '#protocol/directory/access.ts'
import type { Class } from '#protocol/directory/model.ts'
import { Button } from '#ui/button.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Muted, Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { send, transactionOf } from '../operations/send.ts'
import { NO_INPUT } from '../parts/batch-dialog.tsx'
import styles from '../parts/directory.module.css'
import { Picker } from '../parts/picker.tsx'
import { classPath, entityPath } from '../paths.ts'
import type { FullEntity } from '../queries.ts'
import { mayWriteAny } from '../use-standing.ts'
import { readEntered, type Entered } from './entity-draft.ts'
import { useFieldProblems } from './use-field-problems.ts'
import { ValueField } from './value-field.tsx'

function SchemaChoice({
  owner,
  kept,
  chosen,
  onChange,
}: {
  owner: Class
  kept: number[]
  chosen: number[]
  onChange: (schemas: number[]) => void
}): ReactNode {
  return (
    <fieldset className={styles.group}>
      <legend>{t`Schemas`}</legend>
      <Muted>{t`Each brings its own fields. One that is saved cannot be taken off again.`}</Muted>
      <div className={styles.ticks}>
        {owner.schemas.map((_, at) => (
          <Checkbox
            key={at}
            label={t`Schema ${at}`}
            checked={chosen.includes(at)}
            disabled={kept.includes(at)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, at] : chosen.filter((other) => other !== at))
            }
          />
        ))}
      </div>
    </fieldset>
  )
}

/** Made from the class's schemas. It creates an entity, or changes the one given. */
export function EntityForm({
  owner,
  entity,
  rights,
}: {
  owner: Class
  entity?: FullEntity
  rights: Rights[]
}): ReactNode {
  const navigate = useNavigate()
  const draft = useDraft<Entered>(entity ? `entity.${entity.id}` : `class.${owner.id}`, {
    values: {},
  })
  const { values: entered, change } = draft
  const { schemas, shown, itemsOf, operation, problems: found } = readEntered(owner, entity, entered)
  const { holder, problems, refuse, place, clear } = useFieldProblems()

  async function submit(_: unknown, report: Report): Promise<void> {
    const [createdId] = await send(report, [operation ?? refuse(found)]).catch(place)
    const id = entity?.id ?? createdId
    draft.clear()
    showToast(t`Saved.`)
    await navigate(id ? entityPath(id) : classPath(owner.id))
  }

  return (
    <Form
      schema={NO_INPUT}
      submitLabel={entity ? t`Save` : t`Create`}
      cost={() => operation && transactionOf([operation])}
      footer={draft.exists && <Button variant="quiet" onClick={draft.clear}>{t`Discard changes`}</Button>}
      onSubmit={submit}
    >
      {() => (
        <Stack ref={holder}>
          {owner.schemas.length > 1 && (
            <SchemaChoice
              owner={owner}
              kept={entity?.schemas ?? []}
              chosen={schemas}
              onChange={(schemas) => change({ schemas })}
            />
          )}
          {shown.map((at) => {
            const property = owner.properties[at]!
            const isLocked =
              !mayWriteAny(owner, rights, at) || (entity !== undefined && owner.permissions.areValuesLocked)
            return (
              <ValueField
                key={at}
                property={property}
                label={property.isRequired ? property.name : t`${property.name} (optional)`}
                hint={
                  [property.description, isLocked && t`This is locked for you.`].filter(Boolean).join(' ') || undefined
                }
                error={problems[at]}
                disabled={isLocked}
                items={itemsOf(at)}
                onChange={(items) => {
                  change({ values: { ...entered.values, [at]: items } })
                  clear(at)
                }}
              />
            )
          })}
          <Picker
            type="Internal"
            label={t`Stands under (optional)`}
            hint={t`Its parent, such as the podcast of an episode. It must be one that you may change.`}
            chosen={entered.parent ?? (entity?.parent ? [entity.parent.id] : [])}
            onChange={(parent) => change({ parent })}
          />
          <Checkbox
            label={t`Published: it shows in lists, and not only by its link`}
            checked={entered.isPublished ?? entity?.isPublished ?? true}
            onChange={({ target }) => change({ isPublished: target.checked })}
          />
        </Stack>
      )}
    </Form>
  )
}
