import {
  Eye,
  EyeOff,
  Globe,
  GlobeLock,
  Link2,
  Link2Off,
  Pencil,
  Snowflake,
  Trash2,
  UserCog,
  type LucideIcon,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import * as z from 'zod/mini'
import { ToolMenu, type Tool } from '#client/dialog-openers.tsx'
import { textInput } from '#client/form.tsx'
import { refTo, type Action } from '#protocol/directory/messages.ts'
import { DIRECTORY_LIMITS } from '#protocol/directory/model.ts'
import { ButtonLink } from '#ui/button.tsx'
import { TextArea } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { nameOf } from '../links.ts'
import { BatchDialog, NO_INPUT } from '../parts/batch-dialog.tsx'
import { ControllerField, controllerInput } from '../parts/controller.tsx'
import { classPath, entityPath } from '../paths.ts'
import type { FullEntity } from '../queries.ts'
import { mayChange, useStanding } from '../use-standing.ts'

const reasonInput = z.object({ rationale: textInput(DIRECTORY_LIMITS.descriptionLength) })
const handOverInput = z.object({ controller: controllerInput })

const wording = (entity: FullEntity, label: string, description: string) => ({
  title: t`${label}: ${nameOf(entity)}`,
  description,
  submitLabel: label,
  done: t`Saved.`,
})

function moderationTools(entity: FullEntity): Tool[] {
  const tool = (
    label: string,
    icon: LucideIcon,
    description: string,
    change: Omit<Action<'moderateEntity'>, 'entity'>,
  ): Tool => ({
    label,
    icon,
    dialog: (
      <BatchDialog
        {...wording(entity, label, description)}
        schema={reasonInput}
        operations={({ rationale }) => [{ moderateEntity: { entity: refTo(entity.id), ...change, rationale } }]}
      >
        {(bind) => <TextArea {...bind('rationale')} label={t`Reason`} rows={3} hint={t`The reason is public.`} />}
      </BatchDialog>
    ),
  })
  return [
    entity.isFrozen
      ? tool(t`Unfreeze`, Snowflake, t`Its controller can change it again.`, { isFrozen: false })
      : tool(
          t`Freeze`,
          Snowflake,
          t`Its controller can no longer change or remove it. Maintainers still can change it.`,
          { isFrozen: true },
        ),
    entity.isHidden
      ? tool(t`List again`, Eye, t`Everyone will be able to see it again.`, { isHidden: false })
      : tool(t`Unlist`, EyeOff, t`Visitors will no longer see it. Its controller and other curators still can.`, {
          isHidden: true,
        }),
    entity.isReferenceable
      ? tool(t`Close to links`, Link2Off, t`Nothing new can link to it or stand under it. What does so now stays.`, {
          isReferenceable: false,
        })
      : tool(t`Open to links`, Link2, t`Other entities can link to it again.`, { isReferenceable: true }),
  ]
}

export default function EntityTools({ entity }: { entity: FullEntity }): ReactNode {
  const [navigate, { isCurator, isLead, rightsTo }] = [useNavigate(), useStanding()]
  const [rights, ref, { isPublished }] = [rightsTo(entity.class, entity), refTo(entity.id), entity]
  const publishing = isPublished ? t`Unpublish` : t`Publish`

  const tools = [
    mayChange(rights) && {
      label: publishing,
      icon: isPublished ? GlobeLock : Globe,
      dialog: (
        <BatchDialog
          {...wording(
            entity,
            publishing,
            isPublished ? t`It leaves all lists, and still opens by its link.` : t`It will show in lists.`,
          )}
          schema={NO_INPUT}
          operations={() => [{ updateEntity: { entity: ref, isPublished: !isPublished } }]}
        />
      ),
    },
    ...(isCurator ? moderationTools(entity) : []),
    isLead && {
      label: t`Hand over`,
      icon: UserCog,
      dialog: (
        <BatchDialog
          {...wording(entity, t`Hand over`, t`It then counts towards the new controller’s limit.`)}
          schema={handOverInput}
          operations={({ controller }) => [{ setController: { entity: ref, controller } }]}
        >
          {(bind) => <ControllerField label={t`New controller`} error={bind('controller').error} />}
        </BatchDialog>
      ),
    },
    (isLead || rights.some(({ controls }) => controls)) && {
      label: t`Remove`,
      icon: Trash2,
      dialog: (
        <BatchDialog
          {...wording(entity, t`Remove`, t`It goes with its history, and cannot be brought back.`)}
          done={t`Removed.`}
          schema={NO_INPUT}
          operations={() => [{ removeEntity: { entity: ref } }]}
          onDone={() => void navigate(classPath(entity.class.id))}
        />
      ),
    },
  ]
  return (
    <>
      {mayChange(rights) && <ButtonLink to={`${entityPath(entity.id)}/edit`} icon={Pencil}>{t`Edit`}</ButtonLink>}
      <ToolMenu label={t`More for this entity`} tools={tools} />
    </>
  )
}
