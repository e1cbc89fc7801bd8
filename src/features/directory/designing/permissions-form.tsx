import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form } from '#client/form.tsx'
import { refTo, type Operation } from '#protocol/directory/messages.ts'
import type { Class, Group, Permissions } from '#protocol/directory/model.ts'
import { problemWith, toValue } from '#protocol/directory/values.ts'
import { TextField } from '#ui/field.tsx'
import { Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { useFieldProblems } from '../editing/use-field-problems.ts'
import { tidied } from '../editing/value-field.tsx'
import { send, transactionOf } from '../operations/send.ts'
import styles from '../parts/directory.module.css'
import { inWords } from '../source.ts'
import { limitInput } from './inputs.ts'
import { PermissionFields } from './permission-fields.tsx'

const limitsInput = z.object({ maxEntities: limitInput, maxPerController: limitInput })

function Fields({ owner, groups }: { owner: Class; groups: Group[] }): ReactNode {
  const [rules, setRules] = useState<Permissions>(owner.permissions)
  const { holder, problems, refuse, clear } = useFieldProblems()
  const locks = rules.lockedFromController.map(({ property: at, initial }) => {
    const property = owner.properties[at]!
    return {
      at,
      type: property.type,
      items: tidied(property, initial),
      problem: problemWith(property, tidied(property, initial)),
    }
  })
  const found = Object.fromEntries(locks.flatMap(({ at, problem }) => (problem ? [[at, inWords(problem)]] : [])))
  const isSound = !Object.keys(found).length

  const operationsOf = (limits: z.infer<typeof limitsInput>): Operation[] => [
    {
      setPermissions: {
        ...{ ...rules, ...limits, class: refTo(owner.id) },
        creators: rules.creatorGroupIds.map(refTo),
        maintainers: rules.maintainerGroupIds.map(refTo),
        lockedFromController: locks.map(({ at, type, items }) => toValue(at, type, items)),
      },
    },
  ]

  return (
    <Form
      schema={limitsInput}
      submitLabel={t`Save permissions`}
      cost={(limits) => (isSound ? transactionOf(operationsOf(limits)) : null)}
      onSubmit={async (limits, report) => {
        await send(report, isSound ? operationsOf(limits) : refuse(found))
        showToast(t`The permissions are saved.`)
      }}
    >
      {(bind) => (
        <Stack ref={holder} gap={5}>
          <PermissionFields
            {...{ owner, groups, rules, problems }}
            onChange={(changes) => {
              setRules({ ...rules, ...changes })
              clear()
            }}
          />
          <div className={styles.fields}>
            {(['maxEntities', 'maxPerController'] as const).map((key) => (
              <TextField
                key={key}
                {...bind(key)}
                label={key === 'maxEntities' ? t`Most entities in all` : t`Most for each controller`}
                placeholder={t`No limit`}
                inputMode="numeric"
                defaultValue={rules[key] ?? ''}
              />
            ))}
          </div>
        </Stack>
      )}
    </Form>
  )
}

/** It starts afresh whenever the saved permissions change. */
export default function PermissionsForm(props: { owner: Class; groups: Group[] }): ReactNode {
  return <Fields key={JSON.stringify(props.owner.permissions)} {...props} />
}
