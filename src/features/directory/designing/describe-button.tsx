import { Pencil } from 'lucide-react'
import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { DialogButton } from '#client/dialog-openers.tsx'
import { refTo } from '#protocol/directory/messages.ts'
import type { Class } from '#protocol/directory/model.ts'
import { TextArea } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { BatchDialog } from '../parts/batch-dialog.tsx'
import { descriptionInput } from './inputs.ts'

const input = z.object({ description: descriptionInput })

export default function DescribeButton({ owner }: { owner: Class }): ReactNode {
  const dialog = (
    <BatchDialog
      title={t`Describe “${owner.name}”`}
      description={t`It shows in the list of classes.`}
      submitLabel={t`Save`}
      done={t`Saved.`}
      schema={input}
      operations={({ description }) => [{ describeClass: { class: refTo(owner.id), description } }]}
    >
      {(bind) => <TextArea {...bind('description')} label={t`Description`} defaultValue={owner.description} />}
    </BatchDialog>
  )
  return <DialogButton icon={Pencil} dialog={dialog}>{t`Edit description`}</DialogButton>
}
