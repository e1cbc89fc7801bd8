import { Plus } from 'lucide-react'
import { useState, type ComponentProps, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { runTransaction, type Build } from '#client/transactions/run.ts'
import { ALL_POWERS, ORDINARY_LEVEL, USUAL_POWERS, type NumberedGroup, type Power } from '#protocol/curators.ts'
import { Button } from '#ui/button.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { addCurators, createGroup, removeCurator, setGroupActive } from '../operations/manage-groups.ts'
import type { Curators } from '../queries.ts'
import { POWER_NAMES } from '../words.ts'

export interface Roster {
  groups: NumberedGroup[]
  groupSize: number
  /** Past ones too, since the chain keeps them in their groups. */
  workers: ResultOf<typeof Curators>['workers']
  reload: () => void
}

interface Props {
  group: NumberedGroup
  roster: Roster
}

/** The chain's limit. */
const MAX_LEVELS = 25

export const levelName = (level: number): string =>
  level === ORDINARY_LEVEL ? t`On ordinary channels` : t`On channels of level ${level}`

/** Only ticked boxes are sent. `problem` says what is wrong with their names, if anything. */
const tickedInput = (problem: (names: string[]) => string | false = () => false) =>
  z.pipe(
    z.record(z.string(), z.string()).check(({ value, issues }) => {
      const message = problem(Object.keys(value))
      if (message) issues.push({ code: 'custom', input: value, path: ['ticked'], message })
    }),
    z.transform((ticked) => ({ ticked: Object.keys(ticked) })),
  )

type ChangeProps = Omit<ComponentProps<typeof ActionDialog>, 'schema' | 'build' | 'onSubmit' | 'children'> & {
  roster: Roster
  problem?: Parameters<typeof tickedInput>[0]
  build: (ticked: string[]) => Build
  children?: ReactNode
}

function ChangeDialog({ roster, problem, build, children, ...wording }: ChangeProps): ReactNode {
  return (
    <ActionDialog
      {...wording}
      schema={tickedInput(problem)}
      build={({ ticked }) => build(ticked)}
      onSubmit={({ ticked }, report) => runTransaction(report, build(ticked)).then(roster.reload)}
    >
      {(bind) => (
        <>
          {children}
          {bind('ticked').error && <Notice tone="danger">{bind('ticked').error}</Notice>}
        </>
      )}
    </ActionDialog>
  )
}

export function NewGroupDialog({ roster }: { roster: Roster }): ReactNode {
  const [levels, setLevels] = useState([ORDINARY_LEVEL])
  const powersIn = (ticked: string[]): [number, Power[]][] =>
    levels
      .map((level): [number, Power[]] => [level, ALL_POWERS.filter((power) => ticked.includes(`${level} ${power}`))])
      .filter(([, powers]) => powers.length)
  return (
    <ChangeDialog
      roster={roster}
      title={t`New curator group`}
      description={t`Its permissions cannot be changed later. For others, you would make a new group.`}
      submitLabel={t`Create group`}
      done={t`The group is created. Now add its curators.`}
      problem={(ticked) => !powersIn(ticked).length && t`Give the group at least one permission.`}
      build={(ticked) => createGroup(powersIn(ticked), ticked.includes('isActive'))}
    >
      {levels.map((level) => (
        <div key={level} role="group" aria-label={levelName(level)}>
          <h3>{levelName(level)}</h3>
          {ALL_POWERS.map((power) => (
            <div key={power}>
              <Checkbox
                name={`${level} ${power}`}
                label={POWER_NAMES[power]()}
                defaultChecked={level === ORDINARY_LEVEL && USUAL_POWERS.some((usual) => usual === power)}
              />
            </div>
          ))}
        </div>
      ))}
      <Row justify="space-between">
        <Checkbox name="isActive" label={t`Active at once`} defaultChecked />
        {levels.length < MAX_LEVELS && (
          <Button variant="quiet" icon={Plus} onClick={() => setLevels([...levels, levels.length])}>
            {t`Add a channel level`}
          </Button>
        )}
      </Row>
    </ChangeDialog>
  )
}

export function StatusDialog({ group: { id, active }, roster }: Props): ReactNode {
  return (
    <ChangeDialog
      roster={roster}
      title={active ? t`Deactivate group ${String(id)}?` : t`Activate group ${String(id)}?`}
      description={
        active
          ? t`Its curators lose its permissions until you activate it again. What they have decided stands.`
          : t`Its curators get its permissions at once.`
      }
      submitLabel={active ? t`Deactivate group` : t`Activate group`}
      done={active ? t`The group is inactive.` : t`The group is active.`}
      build={() => setGroupActive(id, !active)}
    />
  )
}

export const candidatesFor = ({ curators }: NumberedGroup, { workers }: Roster): Roster['workers'] =>
  workers.filter(({ isActive, isLead, runtimeId }) => isActive && !isLead && !curators.has(BigInt(runtimeId)))

export function AddCuratorsDialog({ group, roster }: Props): ReactNode {
  const room = roster.groupSize - group.curators.size
  return (
    <ChangeDialog
      roster={roster}
      title={t`Add curators to group ${String(group.id)}`}
      description={t`These are the content group’s other workers. One can be in several groups.`}
      submitLabel={t`Add to group`}
      done={t`The group has its new curators.`}
      problem={({ length }) =>
        length ? length > room && t`The group has room for ${room} more.` : t`Choose at least one.`
      }
      build={(ticked) => addCurators(group.id, ticked.map(BigInt))}
    >
      <Stack gap={1}>
        {candidatesFor(group, roster).map(({ id, runtimeId, membership }) => (
          <Checkbox key={id} name={String(runtimeId)} label={membership.handle} />
        ))}
      </Stack>
    </ChangeDialog>
  )
}

export function RemoveCuratorDialog({ group, roster, id, name }: Props & { id: bigint; name: string }): ReactNode {
  return (
    <ChangeDialog
      roster={roster}
      title={t`Remove ${name} from group ${String(group.id)}?`}
      description={t`They lose this group’s permissions. Their role, stake and pay stay as they are.`}
      submitLabel={t`Remove from group`}
      done={t`${name} is no longer in the group.`}
      build={() => removeCurator(group.id, id)}
    />
  )
}
