import { useQuery } from '@apollo/client/react'
import { Archive, ArchiveRestore, Eye, EyeOff, FolderPlus, Pencil, Trash2, UsersRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { DialogButton, ToolMenu } from '#client/dialog-openers.tsx'
import { t } from '#ui/text.ts'
import type { Category } from '../../categories.tsx'
import { categoryRights, useViewer } from '../../rights.ts'
import { ThreadIds } from '../../thread-queries.ts'
import {
  ArchiveDialog,
  DeleteCategoryDialog,
  EditCategoryDialog,
  HideDialog,
  NewCategoryDialog,
} from './category-dialogs.tsx'
import { ModeratorsDialog } from './moderators-dialog.tsx'

export function NewCategoryButton(): ReactNode {
  return <DialogButton icon={FolderPlus} dialog={<NewCategoryDialog parent={null} />}>{t`New category`}</DialogButton>
}

/** For the lead and the category's moderators. */
export default function CategoryTools({ category, tree }: { category: Category; tree: Category[] }): ReactNode {
  const viewer = useViewer(tree)
  const onChain = { category: { id_eq: category.id }, status_json: { isTypeOf_eq: 'ThreadStatusActive' } }
  const { data } = useQuery(ThreadIds, { variables: { where: onChain, limit: 1 }, fetchPolicy: 'cache-and-network' })
  const can = categoryRights(viewer, category, { hasThreads: data?.threads.length !== 0 })
  const [{ isArchived, isHidden }, target] = [category, { category, role: viewer.role! }]

  return (
    <ToolMenu
      label={t`Category actions`}
      tools={[
        can.edit && { label: t`Edit name and description`, icon: Pencil, dialog: <EditCategoryDialog {...target} /> },
        can.addChild && {
          label: t`New subcategory`,
          icon: FolderPlus,
          dialog: <NewCategoryDialog parent={category} />,
        },
        can.assign && {
          label: t`Choose moderators`,
          icon: UsersRound,
          dialog: <ModeratorsDialog category={category} />,
        },
        can.archive && {
          label: isArchived ? t`Restore` : t`Archive`,
          icon: isArchived ? ArchiveRestore : Archive,
          dialog: <ArchiveDialog {...target} />,
        },
        can.hide && {
          label: isHidden ? t`Show` : t`Hide`,
          icon: isHidden ? Eye : EyeOff,
          dialog: <HideDialog {...target} />,
        },
        can.delete && { label: t`Delete`, icon: Trash2, dialog: <DeleteCategoryDialog {...target} /> },
      ]}
    />
  )
}
