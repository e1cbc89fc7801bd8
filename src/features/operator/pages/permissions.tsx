import { KeyRound, Pencil, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { memberPath } from '#client/byline.tsx'
import { DialogButton } from '#client/dialog-openers.tsx'
import { Query } from '#client/graphql/query.tsx'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta, Section } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Entry } from '../parts/entry.tsx'
import { OperatorPage, type May } from '../parts/operator-page.tsx'
import { nameOf, PermissionsDialog, type Holder } from '../parts/permissions-dialog.tsx'
import { Holders } from '../people-queries.ts'
import { PERMISSION_WORDS } from '../words.ts'

function HolderEntry({ holder, may }: { holder: Holder; may: May }): ReactNode {
  const name = nameOf(holder)
  return (
    <Entry
      title={name}
      to={holder.member ? memberPath(holder.member.handle) : undefined}
      leading={<MemberAvatar handle={name} />}
      actions={
        (may('GRANT_OPERATOR_PERMISSIONS') || may('REVOKE_OPERATOR_PERMISSIONS')) && (
          <DialogButton
            variant="quiet"
            icon={Pencil}
            aria-label={t`Edit ${name}`}
            dialog={<PermissionsDialog holder={holder} may={may} />}
          >{t`Edit`}</DialogButton>
        )
      }
    >
      <Meta>
        {holder.permissions.map((permission) => (
          <span key={permission}>{PERMISSION_WORDS[permission]()}</span>
        ))}
      </Meta>
    </Entry>
  )
}

export default function PermissionsPage(): ReactNode {
  const paging = usePaging(30)
  const empty = (
    <Empty
      icon={KeyRound}
      title={t`Nobody has any permissions`}
    >{t`Give members the parts of this work that they should do, and keep the secret to yourself.`}</Empty>
  )
  return (
    <OperatorPage>
      {(may) => (
        <Section
          title={t`Staff`}
          action={
            may('GRANT_OPERATOR_PERMISSIONS') && (
              <DialogButton
                variant="primary"
                icon={Plus}
                dialog={<PermissionsDialog may={may} />}
              >{t`Give permissions`}</DialogButton>
            )
          }
        >
          <Query query={Holders} variables={paging.variables}>
            {({ holders }) => (
              <Paged paging={paging} items={holders} empty={empty}>
                {(page) => (
                  <List>
                    {page.map((holder) => (
                      <HolderEntry key={holder.id} holder={holder} may={may} />
                    ))}
                  </List>
                )}
              </Paged>
            )}
          </Query>
        </Section>
      )}
    </OperatorPage>
  )
}
