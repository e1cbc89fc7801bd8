import { lazy, Suspense, type ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { useRole } from '#client/roles.ts'
import type { Class, Group } from '#protocol/directory/model.ts'
import { Card, Muted, Section } from '#ui/layout.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { Vouchers } from '../designing/queries.ts'
import { ControllerName } from '../parts/controller.tsx'
import styles from '../parts/directory.module.css'
import { ClassFrame, WithClass } from '../parts/frames.tsx'
import { Holders } from '../parts/queries.ts'
import { Table } from '../parts/table.tsx'
import { groupName } from '../words.ts'

const PermissionsForm = lazy(() => import('../designing/permissions-form.tsx'))
const VoucherButton = lazy(() => import('../designing/voucher-button.tsx'))

function Summary({ owner: { properties, permissions: rules }, groups }: { owner: Class; groups: Group[] }): ReactNode {
  const whoIn = (ids: string[]): string =>
    [...groups.filter(({ id, isActive }) => isActive && ids.includes(id)).map(groupName), t`The content lead`].join(
      ', ',
    )
  const namesOf = (positions: number[]): string => positions.map((at) => properties[at]!.name).join(', ')
  const facts = [
    [t`Who may add`, rules.isCreationBlocked ? t`Nobody, for now` : whoIn(rules.creatorGroupIds)],
    [t`Who controls`, rules.isGroupControlled ? t`The creator’s whole group` : t`Whoever created the entity`],
    [t`Who maintains`, whoIn(rules.maintainerGroupIds)],
    [t`Values`, rules.areValuesLocked ? t`All locked, for now` : ''],
    [t`Locked from the controller`, namesOf(rules.lockedFromController.map(({ property }) => property))],
    [t`Locked from maintainers`, namesOf(rules.lockedFromMaintainers)],
    [t`Links to one’s own only`, namesOf(rules.sameController)],
    [t`Most entities in all`, String(rules.maxEntities ?? t`No limit`)],
    [t`Most for each controller`, String(rules.maxPerController ?? t`No limit`)],
  ]
  return (
    <dl className={styles.values}>
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  )
}

function Permissions({ owner }: { owner: Class }): ReactNode {
  const [paging, isLead] = [usePaging(20), useRole('contentWorkingGroup')?.isLead]
  return (
    <ClassFrame owner={owner}>
      <Query query={Holders} variables={{}}>
        {({ groups }) => (
          <Card>
            <Suspense fallback={<Skeleton />}>
              {isLead ? <PermissionsForm owner={owner} groups={groups} /> : <Summary owner={owner} groups={groups} />}
            </Suspense>
          </Card>
        )}
      </Query>
      <Section
        title={t`Controllers and vouchers`}
        action={<Suspense>{isLead && <VoucherButton classId={owner.id} />}</Suspense>}
      >
        <Query query={Vouchers} variables={{ id: owner.id, ...paging.variables }}>
          {({ vouchers }) => (
            <Paged paging={paging} items={vouchers} empty={<Muted>{t`Whoever adds an entity is listed here.`}</Muted>}>
              {(page) => (
                <Table label={t`Vouchers`} columns={[t`Controller`, t`Has`, t`May have`]}>
                  {page.map(({ id, controller, count, limit }) => (
                    <tr key={id}>
                      <th scope="row">
                        <ControllerName controller={controller} />
                      </th>
                      <td>{count}</td>
                      <td>
                        {limit === null ? (owner.permissions.maxPerController ?? t`No limit`) : t`${limit}, by voucher`}
                      </td>
                    </tr>
                  ))}
                </Table>
              )}
            </Paged>
          )}
        </Query>
      </Section>
    </ClassFrame>
  )
}

export default function PermissionsPage(): ReactNode {
  return <WithClass>{(owner) => <Permissions owner={owner} />}</WithClass>
}
