import { Ban, UsersRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import * as z from 'zod/mini'
import { ActionButton } from '#client/action-button.tsx'
import { ActionDialog } from '#client/action-dialog.tsx'
import { memberPath } from '#client/byline.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import { textInput } from '#client/form.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { useMember } from '#client/session.ts'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { TextArea } from '#ui/field.tsx'
import { Meta, Row, Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { change } from '../change.ts'
import { Entry } from '../parts/entry.tsx'
import { OperatorPage, type May } from '../parts/operator-page.tsx'
import { SearchField, useSearchText } from '../parts/search-field.tsx'
import { Accounts, SetBlocked } from '../people-queries.ts'

type Account = ResultOf<typeof Accounts>['accounts'][number]

const schema = z.object({ rationale: textInput(1000) })

function AccountEntry({ account, mayBlock }: { account: Account; mayBlock: boolean }): ReactNode {
  const { membershipId: memberId, member, email, registeredAt, isBlocked } = account
  const [name, isOwn] = [member?.handle ?? t`Member ${memberId}`, useMember()?.id === memberId]
  const dialog = (
    <ActionDialog
      title={t`Block ${name}?`}
      description={t`They are signed out and cannot sign in here until you unblock them. Their membership, JOY and content stay, and they can still use other sites.`}
      submitLabel={t`Block`}
      done={t`${name} is blocked.`}
      schema={schema}
      onSubmit={({ rationale }) => change(SetBlocked, { memberId, isBlocked: true, rationale })}
    >
      {(bind) => <TextArea label={t`Reason`} hint={t`It goes in the log.`} rows={2} {...bind('rationale')} />}
    </ActionDialog>
  )
  const button = isBlocked ? (
    <ActionButton
      aria-label={t`Unblock ${name}`}
      action={() => change(SetBlocked, { memberId, isBlocked: false })}
    >{t`Unblock`}</ActionButton>
  ) : (
    <DialogButton variant="quiet" icon={Ban} aria-label={t`Block ${name}`} dialog={dialog}>{t`Block`}</DialogButton>
  )
  return (
    <Entry
      title={name}
      to={member ? memberPath(member.handle) : undefined}
      leading={<MemberAvatar handle={name} />}
      actions={
        <>
          {isBlocked && <Badge tone="danger">{t`Blocked`}</Badge>}
          {mayBlock && !isOwn && button}
        </>
      }
    >
      <Meta>
        {email && <bdi>{email}</bdi>}
        <Time iso={registeredAt} />
      </Meta>
    </Entry>
  )
}

function AccountList({ may }: { may: May }): ReactNode {
  const [paging, search, onlyBlocked] = [usePaging(30), useSearchText(), useSearchParams()[0].get('show') === 'blocked']
  const options = [
    { value: '', label: t`Everyone` },
    { value: 'blocked', label: t`Blocked` },
  ]
  const empty = (
    <Empty icon={UsersRound} title={t`No accounts here`}>
      {search ? t`Try fewer letters.` : onlyBlocked ? t`Nobody is blocked.` : t`Those who sign up will show here.`}
    </Empty>
  )
  return (
    <Section title={t`Accounts`}>
      <Row justify="space-between">
        <SearchField label={may('VIEW_ADMIN_SCHEMA') ? t`Handle or e-mail` : t`Handle`} />
        <Chips label={t`Show`} param="show" keep="q" options={options} />
      </Row>
      <Query query={Accounts} variables={{ search, isBlocked: onlyBlocked || null, ...paging.variables }}>
        {({ accounts }) => (
          <Paged paging={paging} items={accounts} empty={empty}>
            {(page) => (
              <List>
                {page.map((account) => (
                  <AccountEntry key={account.id} account={account} mayBlock={may('BLOCK_ACCOUNTS')} />
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </Section>
  )
}

export default function AccountsPage(): ReactNode {
  return <OperatorPage>{(may) => <AccountList may={may} />}</OperatorPage>
}
