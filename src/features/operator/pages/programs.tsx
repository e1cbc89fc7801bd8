import { Bot, Pencil, Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { ConfirmButton } from '#client/confirm-button.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import { Form, textInput } from '#client/form.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { Empty } from '#ui/empty.tsx'
import { TextField } from '#ui/field.tsx'
import { Card, Muted, Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { change } from '../change.ts'
import { Entry } from '../parts/entry.tsx'
import { OperatorPage } from '../parts/operator-page.tsx'
import styles from '../parts/operator.module.css'
import { RuleDialog } from '../parts/rule-dialog.tsx'
import { DeleteRule, Rules, SetDelegate } from '../people-queries.ts'
import { ACTION_WORDS, listed, shortAddress, type Rule } from '../words.ts'

const delegateInput = z.object({ address: textInput(100, { isNeeded: false }) })

async function saveDelegate({ address }: z.infer<typeof delegateInput>): Promise<void> {
  await change(SetDelegate, { address })
  showToast(address ? t`The delegate is named.` : t`There is no delegate now.`)
}

function Delegate({ address }: { address: string | null }): ReactNode {
  return (
    <Section title={t`Delegate`}>
      <Card>
        <Form key={address} schema={delegateInput} submitLabel={t`Save the delegate`} offChain onSubmit={saveDelegate}>
          {(bind) => (
            <TextField
              label={t`Delegate’s address`}
              hint={t`One address may write these rules besides you, and needs none itself. Leave it empty for nobody.`}
              defaultValue={address ?? ''}
              spellCheck={false}
              {...bind('address')}
            />
          )}
        </Form>
      </Card>
    </Section>
  )
}

function RuleEntry({ rule, types }: { rule: Rule; types: ResultOf<typeof Rules>['recordTypes'] }): ReactNode {
  const { id, address, type, actions, fields } = rule
  const name = t`${type} for ${shortAddress(address)}`
  return (
    <Entry
      title={`${type}: ${listed(actions.map((action) => ACTION_WORDS[action]()))}`}
      actions={
        <>
          <DialogButton
            variant="quiet"
            icon={Pencil}
            aria-label={t`Edit the rule on ${name}`}
            dialog={<RuleDialog rule={rule} types={types} />}
          />
          <ConfirmButton
            variant="quiet"
            icon={Trash2}
            aria-label={t`Delete the rule on ${name}`}
            question={t`Delete this rule?`}
            description={t`The program loses what it allows at once, even while it is signed in.`}
            confirmLabel={t`Delete the rule`}
            action={() => change(DeleteRule, { id })}
          />
        </>
      }
    >
      <Muted>{fields.join(', ')}</Muted>
      <p className={styles.code}>{address}</p>
    </Entry>
  )
}

export default function ProgramsPage(): ReactNode {
  const paging = usePaging(30)
  const empty = (
    <Empty
      icon={Bot}
      title={t`No program has a rule`}
    >{t`Add one to let a program work with this site’s own data.`}</Empty>
  )
  return (
    <OperatorPage>
      {(may) => (
        <Query query={Rules} variables={paging.variables}>
          {({ programRules, programDelegate, recordTypes: types }) => (
            <>
              <Section
                title={t`Rules for programs`}
                action={
                  <DialogButton
                    variant="primary"
                    icon={Plus}
                    dialog={<RuleDialog types={types} />}
                  >{t`New rule`}</DialogButton>
                }
              >
                <Muted>{t`A program signs in with its wallet’s key. Without a rule it gets only what is public.`}</Muted>
                <Paged paging={paging} items={programRules} empty={empty}>
                  {(page) => (
                    <List>
                      {page.map((rule) => (
                        <RuleEntry key={rule.id} rule={rule} types={types} />
                      ))}
                    </List>
                  )}
                </Paged>
              </Section>
              {may('OPERATOR') && <Delegate address={programDelegate} />}
            </>
          )}
        </Query>
      )}
    </OperatorPage>
  )
}
