import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import { textInput } from '#client/form.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Select, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { change } from '../change.ts'
import { SetRule, type Rules } from '../people-queries.ts'
import { ACTION_WORDS, type Rule } from '../words.ts'
import { Choices } from './choices.tsx'

type RecordType = ResultOf<typeof Rules>['recordTypes'][number]
type Grant = Pick<Rule, 'type' | 'actions' | 'fields'>

const schema = z.object({ address: textInput(100) })

const blank = (type: Grant['type']): Grant => ({ type, actions: ['READ'], fields: [] })

export function RuleDialog({ rule, types }: { rule?: Rule; types: RecordType[] }): ReactNode {
  const [{ type, actions, fields }, setGrant] = useState<Grant>(rule ?? blank(types[0]!.type))
  const offered = types.find((each) => each.type === type)!
  return (
    <ActionDialog
      title={rule ? t`Edit the rule` : t`New rule`}
      description={t`A program that signs in with this address may do this much. Filtering by a field counts as reading it.`}
      submitLabel={t`Save the rule`}
      done={t`The rule is in force.`}
      schema={schema}
      onSubmit={({ address }) => change(SetRule, { id: rule?.id, address, type, actions, fields })}
    >
      {(bind) => (
        <>
          <TextField
            label={t`Address`}
            defaultValue={rule?.address}
            autoCapitalize="none"
            spellCheck={false}
            {...bind('address')}
          />
          <Select
            label={t`Type`}
            hint={offered.description}
            value={type}
            onChange={({ target }) => setGrant(blank(target.value as Grant['type']))}
          >
            {types.map((each) => (
              <option key={each.type}>{each.type}</option>
            ))}
          </Select>
          <Choices
            legend={t`It may`}
            inColumns
            options={offered.actions.map((value) => ({ value, label: ACTION_WORDS[value]() }))}
            chosen={actions}
            onChange={(actions) => setGrant({ type, actions, fields })}
          />
          <Choices
            legend={t`These fields`}
            inColumns
            options={offered.fields.map((value) => ({ value, label: value }))}
            chosen={fields}
            onChange={(fields) => setGrant({ type, actions, fields })}
          />
        </>
      )}
    </ActionDialog>
  )
}
