import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import * as z from 'zod/mini'
import { DialogButton } from '#client/dialog-openers.tsx'
import { textInput } from '#client/form.tsx'
import { DIRECTORY_LIMITS } from '#protocol/directory/model.ts'
import { TextArea, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { BatchDialog } from '../parts/batch-dialog.tsx'
import { classPath } from '../paths.ts'
import { descriptionInput } from './inputs.ts'

const classInput = z.object({ name: textInput(DIRECTORY_LIMITS.nameLength), description: descriptionInput })

export default function NewClassButton(): ReactNode {
  const navigate = useNavigate()
  const dialog = (
    <BatchDialog
      title={t`New class`}
      description={t`A class is a kind of content, such as “Book”. Its name cannot be changed, and it cannot be removed.`}
      submitLabel={t`Create class`}
      done={t`The class is created. Now give it a schema.`}
      schema={classInput}
      operations={(createClass) => [{ createClass }]}
      onDone={([id]) => void (id && navigate(classPath(id, 'schemas')))}
    >
      {(bind) => (
        <>
          <TextField {...bind('name')} label={t`Name`} />
          <TextArea {...bind('description')} label={t`Description`} rows={3} />
        </>
      )}
    </BatchDialog>
  )
  return <DialogButton variant="primary" icon={Plus} dialog={dialog}>{t`New class`}</DialogButton>
}
