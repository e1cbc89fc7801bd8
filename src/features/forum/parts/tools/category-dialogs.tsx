import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { ActionDialog } from '#client/action-dialog.tsx'
import type { Bind } from '#client/form.tsx'
import type { Role } from '#client/roles.ts'
import { runTransaction } from '#client/transactions/run.ts'
import { TextArea, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import type { Category } from '../../categories.tsx'
import { archiveCategory } from '../../operations/archive-category.ts'
import { categoryInput, createCategory } from '../../operations/create-category.ts'
import { deleteCategory } from '../../operations/delete-category.ts'
import { editCategory } from '../../operations/edit-category.ts'
import { hideCategory } from '../../operations/hide-category.ts'
import { ReasonDialog } from './reason-dialog.tsx'

interface Target {
  category: Category
  role: Role
}

function Fields({
  bind,
  category,
}: {
  bind: Bind<{ title: string; description: string }>
  category?: Category
}): ReactNode {
  return (
    <>
      <TextField {...bind('title')} label={t`Name`} defaultValue={category?.title} />
      <TextArea {...bind('description')} label={t`Description`} rows={3} defaultValue={category?.description} />
    </>
  )
}

export function NewCategoryDialog({ parent }: { parent: Category | null }): ReactNode {
  return (
    <ActionDialog
      title={parent ? t`New category in “${parent.title}”` : t`New category`}
      description={t`A category cannot be moved afterwards, but its threads can.`}
      submitLabel={t`Create category`}
      done={t`The category is created.`}
      schema={categoryInput}
      build={(input) => createCategory(parent?.id ?? null, input)}
    >
      {(bind) => <Fields bind={bind} />}
    </ActionDialog>
  )
}

export function EditCategoryDialog({ category, role }: Target): ReactNode {
  return (
    <ActionDialog
      title={t`Edit “${category.title}”`}
      description={t`Links to the category keep working.`}
      submitLabel={t`Save`}
      done={t`Your changes are saved.`}
      schema={categoryInput}
      build={(input) => editCategory(role, category, input)}
    >
      {(bind) => <Fields bind={bind} category={category} />}
    </ActionDialog>
  )
}

export function ArchiveDialog({ category: { id, title, isArchived }, role }: Target): ReactNode {
  return (
    <ReasonDialog
      title={isArchived ? t`Restore “${title}”?` : t`Archive “${title}”?`}
      description={
        isArchived
          ? t`Members can write in it again, unless a category above it is archived.`
          : t`It and everything under it stay readable. Until it is restored, nobody can post, edit or take a deposit back there.`
      }
      submitLabel={isArchived ? t`Restore category` : t`Archive category`}
      done={isArchived ? t`The category is restored.` : t`The category is archived.`}
      isOptional
      build={(reason) => archiveCategory(role, id, !isArchived, reason)}
    />
  )
}

export function HideDialog({ category: { id, title, isHidden }, role }: Target): ReactNode {
  return (
    <ReasonDialog
      title={isHidden ? t`Show “${title}”?` : t`Hide “${title}”?`}
      description={
        isHidden
          ? t`It comes back with all that is under it.`
          : t`It and everything under it leave lists, search and links until you show it again. Apps on other servers may still show it.`
      }
      submitLabel={isHidden ? t`Show category` : t`Hide category`}
      done={isHidden ? t`The category is visible again.` : t`The category is hidden.`}
      build={(reason) => hideCategory(role, id, !isHidden, reason)}
    />
  )
}

export function DeleteCategoryDialog({ category: { id, title }, role }: Target): ReactNode {
  const navigate = useNavigate()
  return (
    <ReasonDialog
      title={t`Delete “${title}”?`}
      description={t`Any closed threads in it go too. It cannot be restored.`}
      submitLabel={t`Delete category`}
      done={t`The category is deleted.`}
      isOptional
      build={(reason) => deleteCategory(role, id, reason)}
      run={(build, report) => runTransaction(report, build).then(() => navigate('/forum'))}
    />
  )
}
